import { acceptsSingle, itemShapeOf, mergeObjects, objectsIn, type Shape } from './shape.js';

/**
 * Copies the request's headers for a schema. A header is renamed to the schema's spelling (`X-Api-Key`), and split at
 * commas if the schema expects an array.
 */
export function reshapeHeaders(sent: object, shape: Shape | null): Record<string, unknown> {
  const headers: Record<string, unknown> = { ...sent };
  const { fields } = mergeObjects(objectsIn(shape?.() ?? []));
  for (const [name, field] of fields) {
    const lowerCase = name.toLowerCase();
    const value: unknown = Object.hasOwn(sent, lowerCase) ? Reflect.get(sent, lowerCase) : undefined;
    if (value === undefined) continue;
    if (!fields.has(lowerCase)) delete headers[lowerCase];
    const isList = typeof value === 'string' && itemShapeOf(field()) !== null && !acceptsSingle(field(), value);
    headers[name] = isList ? value.split(',').map((item) => item.trim()) : value;
  }
  return headers;
}
