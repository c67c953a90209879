import { mergeObjects } from '../merge-shapes.js';
import { acceptsSingle, itemShapeOf, objectsIn, type Shape } from '../shape.js';
import { convertText } from './convert-text.js';
import { convertFields } from './fields.js';

/** In these headers a backslash between quotes is an ordinary character, and does not escape the next one. */
const ENTITY_TAG_HEADERS = ['if-match', 'if-none-match'];

/**
 * Copies the request's headers for a schema. A header is renamed to the schema's spelling (`X-Api-Key`), and split at
 * commas if the schema expects an array.
 */
export function reshapeHeaders(sent: object, shape: Shape): Record<string, unknown> {
  const headers: Record<string, unknown> = { ...sent };
  const { fields } = mergeObjects(objectsIn(shape(headers)));
  for (const [name, field] of fields) {
    const lowerCase = name.toLowerCase();
    const value: unknown = Object.hasOwn(sent, lowerCase) ? Reflect.get(sent, lowerCase) : undefined;
    if (value === undefined) continue;
    if (!fields.has(lowerCase)) delete headers[lowerCase];
    const accepted = field(value, headers);
    const item = typeof value === 'string' && !acceptsSingle(accepted, value) && itemShapeOf(accepted)?.(value);
    // For a number or a list of numbers, `5` is the number.
    const isList =
      item && !/^[[{]/.test(value) && (acceptsSingle(item, value) || convertText(value, accepted) === value);
    headers[name] = isList ? splitList(lowerCase, value) : value;
  }
  return convertFields(headers, shape, 'header');
}

/** Splits a header at its commas, except those between quotes, as in `"a,b", "c"`, and those in a `Link`'s `<url>`. */
function splitList(name: string, value: string): string[] {
  const items: string[] = [];
  let start = 0;
  let closer: string | null = null;
  for (let at = 0; at < value.length; at++) {
    const character = value[at];
    if (closer === '"' && character === '\\' && !ENTITY_TAG_HEADERS.includes(name)) at++;
    else if (closer !== null) closer = character === closer ? null : closer;
    else if (character === '"') closer = '"';
    else if (character === '<' && name === 'link') closer = '>';
    else if (character === ',') {
      items.push(value.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, value.slice(start)].map((item) => item.trim());
}
