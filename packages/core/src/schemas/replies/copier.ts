// For a simple schema, reads a valid body's JSON and leaves out unknown keys in one pass. Every rule beyond a bare type
// is still the library's to check, and a body that is refused here goes the usual way, to the library, for the verdict.

import { GeneratedCode } from '../generated-code.js';
import { type Check, REFUSED, type SimpleSchema } from '../libraries/simple-schema.js';

const TYPE_TESTS = {
  string: "typeof value === 'string'",
  boolean: "typeof value === 'boolean'",
  number: 'Number.isFinite(value)',
  integer: 'Number.isSafeInteger(value)',
  other: "typeof value !== 'number' || Number.isFinite(value)",
};
const AS_JSON = "if (typeof value === 'object' && typeof value?.toJSON === 'function') value = value.toJSON('');";

export function copierFor(schema: SimpleSchema): Check | undefined {
  const code = new GeneratedCode();
  return code.compile(`${addCopier(schema, code)}(value)`);
}

function addCopier(schema: SimpleSchema, code: GeneratedCode): string {
  const refused = code.use(REFUSED);
  const checked = (value: string): string => (schema.check ? `${code.use(schema.check)}(${value})` : value);
  const finish = `return copy === ${refused} ? copy : ${checked('copy')};`;
  switch (schema.type) {
    case 'object':
      return code.add(`${objectCode(schema.fields, code)} ${finish}`);
    case 'array':
      return code.add(`if (!Array.isArray(value) || value.toJSON !== undefined) return ${refused};
        const copy = new Array(value.length);
        for (let at = 0; at < copy.length; at++)
          if ((copy[at] = ${addCopier(schema.inner, code)}(value[at])) === ${refused}) return ${refused};
        ${finish}`);
    case 'optional':
    case 'nullable': {
      const none = schema.type === 'optional' ? 'undefined' : 'null';
      return code.add(`const copy = value === ${none} ? value : ${addCopier(schema.inner, code)}(value); ${finish}`);
    }
    default:
      return code.add(`${schema.type === 'string' ? AS_JSON : ''} value = ${checked('value')};
        return ${TYPE_TESTS[schema.type]} ? value : ${refused};`);
  }
}

/** Reads what `JSON.stringify` would: the result of `toJSON`, and of that only its own enumerable fields. */
function objectCode(fields: readonly (readonly [string, SimpleSchema])[], code: GeneratedCode): string {
  const refused = code.use(REFUSED);
  const all = fields.map(([name, field], at) => ({
    key: JSON.stringify(name),
    own: `field${at}`,
    copy: addCopier(field, code),
    isOptional: field.type === 'optional',
  }));
  const firstOptional = all.findIndex(({ isOptional }) => isOptional);
  const first = firstOptional < 0 ? all : all.slice(0, firstOptional);
  const reads = all.map(
    ({ key, own, copy }) =>
      `if (key === ${key}) { if ((${own} = ${copy}(value[key])) === ${refused}) return ${refused}; }`,
  );
  const missing = all.filter(({ isOptional }) => !isOptional).map(({ own }) => `${own} === ${refused}`);
  const others = all.slice(first.length).map(({ key, own }) => `if (${own} !== ${refused}) copy[${key}] = ${own};`);
  return `${AS_JSON}
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return ${refused};
    let ${all.map(({ own }) => `${own} = ${refused}`)};
    for (const key in value) if (Object.prototype.hasOwnProperty.call(value, key)) { ${reads.join(' else ')} }
    if (${missing.join(' || ')}) return ${refused};
    const copy = { ${first.map(({ key, own }) => `${key}: ${own}`)} };
    ${others.join(' ')}`;
}
