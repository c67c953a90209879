// Says how a client is to write the lists and objects in a query or a form, so that the server reads them back.

import type { JsonSchema } from '../schemas/json-schema.js';
import type { JsonObject } from './converter.js';
import { partOf } from './object-keys.js';
import { listProperties } from './properties.js';
import { membersOf, subschemasOf } from './subschemas.js';

/** The style for an object, as in `filter[state]=open`. */
const DEEP_OBJECT = { style: 'deepObject', explode: true };
/** The style for a list, as in `tag=a&tag=b`. */
const REPEATED = { style: 'form', explode: true };

/** Returns the style of a query parameter. A list needs none, because a parameter is repeated by default. */
export function queryStyleOf(root: JsonSchema, schema: JsonSchema): JsonObject | undefined {
  return needsBrackets(readField(root, schema)) ? DEEP_OBJECT : undefined;
}

/**
 * Returns a form's `encoding`, without which Swagger UI sends a list as `a,b`. Reports the fields that it cannot
 * describe: OpenAPI has styles only for a flat list and a flat object, and only for a field with a fixed name.
 */
export function encodingOf(root: JsonSchema, report: (message: string) => void): JsonObject | undefined {
  const reportField = (name: string): void => {
    const result = 'Swagger UI will not send that as the server reads it';
    report(`OpenAPI has no encoding for what the form holds in ${name}, so ${result}. Flatten it, or take JSON.`);
  };
  const unnamed = membersOf([root], root)
    .flatMap(subschemasOf)
    .flatMap(([inner, at]) => (partOf(at) === 'field' && at.keyword !== 'properties' ? [inner] : []));
  if (isNested(kindsOf(root, unnamed))) reportField('its fields of any name');

  const styles = (listProperties(root) ?? []).flatMap(({ name, schema }) => {
    const field = readField(root, schema);
    const { own, items, fields } = field;
    const isTextOrObject = own.has('object') && own.has('value');
    if (isNested(items) || isNested(fields) || fields.has('file') || isTextOrObject) reportField(name);
    if (needsBrackets(field)) return [[name, DEEP_OBJECT]];
    // Each file of a list is a part of its own already.
    const isOfFiles = items.size === 1 && items.has('file');
    return own.has('list') && !isOfFiles ? [[name, REPEATED]] : [];
  });
  return styles.length > 0 ? Object.fromEntries(styles) : undefined;
}

/** `value` is a text, a number or a boolean. */
type Kinds = ReadonlySet<'value' | 'file' | 'list' | 'object'>;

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
    if (type === undefined) return [values].flat().some((value) => value != null) ? 'value' : [];
    return [type].flat().flatMap((one) => {
      if (one === 'null') return [];
      if (one === 'array') return 'list';
      return one === 'object' ? one : schema.format === 'binary' ? 'file' : 'value';
    });
  });
  return new Set(kinds);
}

function isNested(kinds: Kinds): boolean {
  return kinds.has('list') || kinds.has('object');
}

/** Whether a field is an object or a list of objects, and never a single value. */
function needsBrackets({ own, items }: FieldKinds): boolean {
  return (own.has('object') || items.has('object')) && !own.has('value');
}
