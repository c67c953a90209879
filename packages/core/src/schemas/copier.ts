// For a simple schema, checks a value and leaves out its unknown keys in one pass. Every rule beyond a bare type is still
// the library's to check, and a value that is refused here goes the usual way, to the library, for the verdict.

import { GeneratedCode } from './generated-code.js';
import { type Check, REFUSED, type Side, type SimpleObject, type SimpleSchema } from './libraries/simple-schema.js';

const TYPE_TESTS = {
  string: "typeof value === 'string'",
  boolean: "typeof value === 'boolean'",
  number: 'Number.isFinite(value)',
  integer: 'Number.isSafeInteger(value)',
  other: "typeof value !== 'number' || Number.isFinite(value)",
};
const AS_JSON = {
  request: '',
  response: "if (typeof value === 'object' && typeof value?.toJSON === 'function') value = value.toJSON('');",
};
const IS_NO_OBJECT = { request: 'value.constructor !== Object', response: 'Array.isArray(value)' };

export function copierFor(schema: SimpleSchema, side: Side): Check | undefined {
  const code = new GeneratedCode();
  return code.compile(`${addCopier(schema, side, code)}(value)`);
}

function addCopier(schema: SimpleSchema, side: Side, code: GeneratedCode): string {
  const refused = code.use(REFUSED);
  const checked = (value: string): string => (schema.check ? `${code.use(schema.check)}(${value})` : value);
  const finish = `return copy === ${refused} ? copy : ${checked('copy')};`;
  switch (schema.type) {
    case 'object':
      return code.add(`${objectCode(schema, side, code)} ${finish}`);
    case 'array':
      return code.add(`if (!Array.isArray(value) || value.toJSON !== undefined) return ${refused};
        const copy = new Array(value.length);
        for (let at = 0; at < copy.length; at++)
          if ((copy[at] = ${addCopier(schema.inner, side, code)}(value[at])) === ${refused}) return ${refused};
        ${finish}`);
    case 'optional':
    case 'nullable': {
      const none = schema.type === 'optional' ? 'undefined' : 'null';
      return code.add(
        `const copy = value === ${none} ? value : ${addCopier(schema.inner, side, code)}(value); ${finish}`,
      );
    }
    default:
      return code.add(`${schema.type === 'string' ? AS_JSON[side] : ''} value = ${checked('value')};
        return ${TYPE_TESTS[schema.type]} ? value : ${refused};`);
  }
}

function objectCode({ fields, keepsOrder }: SimpleObject, side: Side, code: GeneratedCode): string {
  const refused = code.use(REFUSED);
  const all = fields.map((field, at) => ({ ...field, key: JSON.stringify(field.name), own: `field${at}` }));
  const reads = all.map(
    ({ key, own, schema }) => `if (key === ${key}) {
      if ((${own} = ${addCopier(schema, side, code)}(value[key])) === ${refused}) return ${refused};
      ${keepsOrder ? `copy[${key}] = ${own};` : ''}
    }`,
  );
  const missing = all.filter(({ isOptional }) => !isOptional).map(({ own }) => `${own} === ${refused}`);
  // An object with no required field would accept bytes or a stream, and make `{}` of it.
  const plainOnly = missing.length === 0 ? `if (value?.constructor !== Object) return ${refused};` : '';
  const firstOptional = all.findIndex(({ isOptional }) => isOptional);
  const first = firstOptional < 0 ? all : all.slice(0, firstOptional);
  const others = all.slice(first.length).map(({ key, own }) => `if (${own} !== ${refused}) copy[${key}] = ${own};`);
  return `${plainOnly} ${AS_JSON[side]}
    if (typeof value !== 'object' || value === null || ${IS_NO_OBJECT[side]}) return ${refused};
    let ${all.map(({ own }) => `${own} = ${refused}`)}, copy = ${keepsOrder ? '{}' : 'null'};
    for (const key in value) if (Object.prototype.hasOwnProperty.call(value, key)) { ${reads.join(' else ')} }
    if (${missing.join(' || ') || false}) return ${refused};
    ${keepsOrder ? '' : `copy = { ${first.map(({ key, own }) => `${key}: ${own}`)} }; ${others.join(' ')}`}`;
}
