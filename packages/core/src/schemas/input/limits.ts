// Refuses input on which a schema library would overflow its stack, or take long to write its messages.

import { isPlainObject } from '../plain-object.js';
import { FieldError } from './bracket-keys.js';

const MAX_DEPTH = 128;
/** Joi, Yup and ArkType repeat the whole path in the message for each value, so only a few may have a long one. */
const LONG_PATH = 2000;
const MAX_LONG_PATHS = 100;

/** Returns the input, or throws FieldError. */
export function withinLimits<Input>(input: Input): Input {
  if (countLongPaths(input, 1, 0) <= MAX_LONG_PATHS) return input;
  throw new FieldError(`It has more than ${MAX_LONG_PATHS} values under keys of over ${LONG_PATH} characters`);
}

function countLongPaths(value: unknown, depth: number, pathLength: number): number {
  let count = pathLength > LONG_PATH ? 1 : 0;
  const isList = Array.isArray(value);
  if (!isList && !isPlainObject(value)) return count;
  if (depth > MAX_DEPTH) throw new FieldError(`It is nested more than ${MAX_DEPTH} deep`);
  if (isList) return count + countInItems(value, depth, pathLength);
  for (const key in value) {
    const field = value[key];
    if (typeof field === 'object' || pathLength + key.length > LONG_PATH)
      count += countLongPaths(field, depth + 1, pathLength + key.length);
  }
  return count;
}

function countInItems(items: readonly unknown[], depth: number, pathLength: number): number {
  let count = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    // A sparse array may be billions long, and `Object.values` skips the holes.
    if (item === undefined && !(at in items))
      return count + countInItems(Object.values(items).slice(at), depth, pathLength);
    if (typeof item === 'object' || pathLength > LONG_PATH) count += countLongPaths(item, depth + 1, pathLength);
  }
  return count;
}
