// Says how a client is to write the lists and objects in a parameter or a form, so that the server reads them back.

import type { JsonSchema } from '../schemas/json-schema.js';
import { NEEDS_TEXT } from '../schemas/libraries/library.js';
import { MULTIPART_TYPE, mediaTypeOf } from '../schemas/replies/media-type.js';
import type { JsonObject } from './converter.js';
import { partOf } from './object-keys.js';
import { listProperties, type SchemaProperty } from './properties.js';
import { membersOf, subschemasOf, targetOf } from './subschemas.js';

export type Place = 'path' | 'query' | 'header' | 'cookie' | 'form';

/** The style for an object, as in `filter[state]=open`. */
const DEEP_OBJECT = { style: 'deepObject', explode: true };
/** The style for a list, as in `tag=a&tag=b`. */
const REPEATED = { style: 'form', explode: true };
/** The style for a list in a cookie, as in `ids=1,2`. */
const WITH_COMMAS = { style: 'form', explode: false };

/**
 * Returns the style of a parameter or of a form's field, or `'json'` where OpenAPI has none that the server can read.
 * Undefined stands for the default. Reports what no client could send.
 */
export function styleOf(
  root: JsonSchema,
  { name, schema }: SchemaProperty,
  place: Place,
  report: (message: string) => void,
): JsonObject | 'json' | undefined {
  const { own, items, fields } = readField(root, schema);
  if (!isNested(own)) return undefined;
  const hasBrackets = place === 'query' || place === 'form';
  const isFlat = !isNested(items) && !isNested(fields) && !fields.has('file');
  // In a query, more clients can write nested brackets than JSON.
  if (place === 'query' && (own.has('object') || items.has('object'))) return DEEP_OBJECT;
  if (isFlat && place === 'form' && own.has('object')) return DEEP_OBJECT;
  if (isFlat && !own.has('object')) {
    // Each file of a list is a part of its own already.
    if (place === 'form') return items.size === 1 && items.has('file') ? undefined : REPEATED;
    // A string may have a comma of its own, so a list of those is not split in a path or a cookie.
    if (place === 'query' || place === 'header' || !items.has('string'))
      return place === 'cookie' ? WITH_COMMAS : undefined;
  }
  const parts = partsIn(root, schema);
  const needed = parts.map((part) => (part.format === 'binary' ? 'file' : part[NEEDS_TEXT])).find(Boolean);
  if (!needed && !own.has('string')) return 'json';
  const cause = needed ? `holds a ${needed}, which JSON cannot` : 'may also be a string, so its JSON is not parsed';
  const cure = hasBrackets ? `Flatten it, or have clients write keys such as ${name}[a][b]` : 'Give it a simpler type';
  report(`OpenAPI has no style for ${name} in the ${place}, and it ${cause}. ${cure}.`);
  return hasBrackets ? DEEP_OBJECT : undefined;
}

/** Returns a form's `encoding`, without which Swagger UI sends a list as `a,b`. */
export function encodingOf(root: JsonSchema, type: string, report: (message: string) => void): JsonObject | undefined {
  const styles = (listProperties(root) ?? []).flatMap((property) => {
    const style = styleOf(root, property, 'form', report);
    if (style !== 'json') return style ? [[property.name, style]] : [];
    // JSON is the default for objects. If that is said, Swagger UI encodes those in a list twice, and sends a part as a
    // file, which multer may refuse.
    const { own, items } = readField(root, property.schema);
    const isDefault = items.has('object') || (own.has('object') && mediaTypeOf(type) === MULTIPART_TYPE);
    return isDefault ? [] : [[property.name, { contentType: 'application/json' }]];
  });
  return styles.length > 0 ? Object.fromEntries(styles) : undefined;
}

/** A schema, and all that it holds or refers to. */
function partsIn(root: JsonSchema, schema: JsonSchema): JsonSchema[] {
  const parts = new Set([schema]);
  for (const part of parts)
    for (const [inner] of [...subschemasOf(part), [targetOf(part, root) ?? part] as const]) parts.add(inner);
  return [...parts];
}

/** `value` is a number, a boolean, or a string that truecast makes a `Date` of. */
type Kinds = ReadonlySet<'string' | 'value' | 'file' | 'list' | 'object'>;

/** What a field may be, and what its items and its own fields may be. */
interface FieldKinds {
  readonly own: Kinds;
  readonly items: Kinds;
  readonly fields: Kinds;
}

function readField(root: JsonSchema, schema: JsonSchema): FieldKinds {
  const inner = membersOf([schema], root).flatMap(subschemasOf);
  const kindsAt = (part: 'item' | 'field'): Kinds =>
    kindsOf(
      root,
      inner.flatMap(([one, at]) => (partOf(at) === part ? [one] : [])),
    );
  return { own: kindsOf(root, [schema]), items: kindsAt('item'), fields: kindsAt('field') };
}

function kindsOf(root: JsonSchema, schemas: readonly JsonSchema[]): Kinds {
  const kinds = membersOf(schemas, root).flatMap((schema) => {
    const { type = schema.properties && 'object', const: only, enum: values = [only] } = schema;
    if (type === undefined)
      return [values].flat().flatMap((value) => (value == null ? [] : typeof value === 'string' ? 'string' : 'value'));
    return [type].flat().flatMap((one) => {
      if (one === 'null') return [];
      if (one === 'array') return 'list';
      if (one === 'object') return one;
      return schema.format === 'binary' ? 'file' : one === 'string' && !(NEEDS_TEXT in schema) ? one : 'value';
    });
  });
  return new Set(kinds);
}

function isNested(kinds: Kinds): boolean {
  return kinds.has('list') || kinds.has('object');
}
