// Writes what `JSON.stringify` would for a value that `copier.ts` has made, whose keys and types are known. It writes
// bytes, as joining strings is no quicker than `JSON.stringify`, and a response needs their length and hash anyway.

import { GeneratedCode } from '../generated-code.js';
import type { SimpleSchema } from '../libraries/simple-schema.js';

/** Returns JSON as text or as UTF-8. The next call overwrites those bytes, so read them at once. */
export type JsonWriter = (value: unknown) => string | Buffer | undefined;

/** A Buffer ignores writes past its end. JSON that turns out longer is left to `JSON.stringify`. */
const SIZE = 2 ** 20;
const bytes = Buffer.allocUnsafeSlow(SIZE);
/** Up to about this length, a loop costs less than the two calls into Node. */
const SHORT_TEXT = 100;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const FIRST_SURROGATE = 0xd800;

export function jsonWriterFor(schema: SimpleSchema): JsonWriter | undefined {
  const code = new GeneratedCode();
  const write = code.compile<number>(
    `${code.add(`let at = 0; ${statementsFor(schema, 'value', code)} return at;`)}(value)`,
  );
  return (
    write &&
    ((value) => {
      const end = write(value);
      return end <= SIZE ? bytes.subarray(0, end) : JSON.stringify(value);
    })
  );
}

/** Code that writes `value` at the index `at`, and moves that on. */
function statementsFor(schema: SimpleSchema, value: string, code: GeneratedCode): string {
  const out = code.use(bytes);
  const put = (text: string): string =>
    `${[...Buffer.from(text)].map((byte, at) => `${out}[at + ${at}] = ${byte};`).join(' ')} at += ${Buffer.byteLength(text)};`;
  // Each item and field is followed by a comma, and the last of those gives way to the bracket.
  const close = (bracket: string): string => `if (${out}[at - 1] === ${COMMA}) at--; ${put(bracket)}`;
  const call = (body: string): string => `at = ${code.add(`${body} return at;`, 'value, at')}(${value}, at);`;
  switch (schema.type) {
    case 'object': {
      const fields = schema.fields.map(({ name, schema: field }) => {
        const key = JSON.stringify(name);
        const isDue = `${schema.keepsOrder ? `key === ${key} && ` : ''}(field = value[${key}]) !== undefined`;
        return `if (${isDue}) { ${put(`${key}:`)} ${statementsFor(field, 'field', code)} ${put(',')} }`;
      });
      const all = schema.keepsOrder ? `for (const key in value) ${fields.join(' else ')}` : fields.join('\n');
      return call(`let field; ${put('{')} ${all} ${close('}')}`);
    }
    case 'array':
      return call(`${put('[')}
        for (let index = 0; index < value.length && at <= ${SIZE}; index++) {
          const item = value[index]; ${statementsFor(schema.inner, 'item', code)} ${put(',')}
        }
        ${close(']')}`);
    case 'optional':
    case 'nullable':
      return `if (${value} == null) { ${put('null')} } else { ${statementsFor(schema.inner, value, code)} }`;
    case 'boolean':
      return `if (${value}) { ${put('true')} } else { ${put('false')} }`;
    case 'number':
    case 'integer':
      return `at = ${code.use(writeNumber)}(${value}, at);`;
    case 'string':
      return `at = ${code.use(writeString)}(${value}, at);`;
    case 'other':
      return `at = ${code.use(writeOther)}(${value}, at);`;
  }
}

function writeNumber(value: number, at: number): number {
  const text = `${value}`;
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
  return at + text.length;
}

function writeString(text: string, start: number): number {
  if (text.length > SHORT_TEXT) return writeAny(text, start);
  let at = start;
  bytes[at++] = QUOTE;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < SPACE || unit === QUOTE || unit === BACKSLASH || unit >= FIRST_SURROGATE) return writeAny(text, start);
    if (unit < 0x80) bytes[at++] = unit;
    else {
      // UTF-8, in two bytes or three.
      if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = unit >= 0x800 ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    }
  }
  bytes[at] = QUOTE;
  return at + 1;
}

function writeOther(value: unknown, at: number): number {
  const json: unknown = value instanceof Date ? value.toJSON() : value;
  return typeof json === 'string' ? writeString(json, at) : writeAny(json, at);
}

function writeAny(value: unknown, at: number): number {
  const json: string = JSON.stringify(value) ?? 'null';
  // One unit of a string takes up to three bytes.
  return at + 3 * json.length > SIZE ? SIZE + 1 : at + bytes.write(json, at);
}
