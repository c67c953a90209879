// Refuses input on which a schema library would overflow its stack, or take long to write its messages.

import { isPlainObject } from '../plain-object.js';
import { FieldError } from './bracket-keys.js';

const MAX_DEPTH = 128;
/** Joi, Yup and ArkType repeat the whole path in the message for each value, so only a few may have a long one. */
const LONG_PATH = 2000;
const MAX_LONG_PATHS = 100;

/** Returns the input, or throws FieldError. */
export function withinLimits<Input>(input: Input): Input {
  let longPaths = 0;
  const check = (value: unknown, depth: number, pathLength: number): void => {
    if (pathLength > LONG_PATH && ++longPaths > MAX_LONG_PATHS)
      throw new FieldError(`It has more than ${MAX_LONG_PATHS} values under keys of over ${LONG_PATH} characters`);
    if (!Array.isArray(value) && !isPlainObject(value)) return;
    if (depth > MAX_DEPTH) throw new FieldError(`It is nested more than ${MAX_DEPTH} deep`);
    // `Object.values` skips the holes of a sparse array.
    if (Array.isArray(value)) for (const item of Object.values(value)) check(item, depth + 1, pathLength);
    else for (const key in value) check(value[key], depth + 1, pathLength + key.length);
  };
  check(input, 1, 0);
  return input;
}
