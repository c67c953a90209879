// An extension may change what `Joi.string()` does, so Joi checks every value. It is given a copy with no unknown keys,
// as deleting those is what makes its outputs slow to build and to read.

import { isObject } from '../plain-object.js';
import type { JoiNode } from './joi-shape.js';
import { type Check, REFUSED, readSimpleSchema, type SimpleSchema } from './simple-schema.js';

// None of these can read a key that the schema does not name, or add a value.
const TYPES = ['string', 'number', 'boolean', 'date'];
const FLAGS = ['presence', 'only', 'label', 'description'];
const TERMS = ['keys', 'items', '_inclusions', '_requireds', 'examples', 'metas', 'notes', 'tags'];
const RULES = /^(?:items|min|max|length|greater|less|integer|sign|precision|email|uri|guid|pattern|isoDate|trim|case)$/;

const scalar: Check = (value) => (isObject(value) && !(value instanceof Date) ? REFUSED : value);

export function simpleSchemaOfJoi(schema: JoiNode): SimpleSchema | undefined {
  const simple = readSimpleSchema(schema, (node, inside, object) => {
    if (!standsAlone(node)) return undefined;
    if (TYPES.includes(node.type)) return { type: 'other', check: scalar };
    const { keys, items: [item, ...others] = [] } = node.$_terms;
    if (node.type === 'array' && item && others.length === 0)
      return { type: 'nullable', inner: { type: 'array', inner: inside(item) } };
    if (node.type !== 'object' || !keys) return undefined;
    const optionalKeys = keys.filter((one) => one.schema._flags.presence !== 'required').map(({ key }) => key);
    const fields = Object.fromEntries(keys.map((one) => [one.key, one.schema]));
    return { type: 'nullable', inner: { ...object(fields, optionalKeys), keepsOrder: true } };
  });
  const check: Check = (copy) => {
    const { value, error } = schema.validate(copy);
    return error ? REFUSED : value;
  };
  return simple && { ...simple, check };
}

function standsAlone({ _preferences, _flags, $_terms, _rules, _valids, _invalids }: JoiNode): boolean {
  return (
    _preferences === null &&
    Object.keys(_flags).every((name) => FLAGS.includes(name)) &&
    Object.entries($_terms).every(([name, term]) => TERMS.includes(name) || [term ?? []].flat().length === 0) &&
    _rules.every(({ name, _resolve }) => RULES.test(name) && _resolve.length === 0) &&
    ![_valids, _invalids].some((list) => list?.values().some(isObject))
  );
}
