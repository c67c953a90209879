// Most bodies are plain JSON already, and most schemas have no choice to make. This sees that ten times faster than the
// walks before and after validation do, which are then skipped. It only ever says yes or no, and no means to walk.

import { isDate } from 'node:util/types';
import type { Schema } from '../../api/schema.js';
import type { InputOrOutput } from '../json-schema.js';
import { libraryOf } from '../libraries/index.js';
import { shapeOf } from '../schema.js';
import { type AcceptedObject, type AcceptedType, listsIn, objectsIn, type Shape } from '../shape.js';
import { hasToJson, wants } from './to-json.js';

type Test = (value: unknown) => boolean;

/** Deeper objects, and so recursive ones, are left to the walks. */
const MAX_DEPTH = 6;

const NO_VALUE: Test = () => false;
const isData: Test = (value) => typeof value !== 'function';
const isScalar: Test = (value) =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value) ||
  value === null ||
  value === undefined;

const known = new WeakMap<Schema, Record<'isPlainBody' | 'isPlainOutput', Test>>();

export function plainTestsOf(schema: Schema): Record<'isPlainBody' | 'isPlainOutput', Test> {
  let tests = known.get(schema);
  if (tests) return tests;
  const { handlesUnknownKeys, readsOnlyNamedKeys } = libraryOf(schema);
  // Yup's shapes depend on the value, and ArkType may change the object that it is given.
  const testOf = (side: InputOrOutput, unnamed: Test): Test =>
    handlesUnknownKeys ? plainJsonTest(shapeOf(schema, side), unnamed) : NO_VALUE;
  tests = {
    isPlainBody: testOf('input', readsOnlyNamedKeys ? isData : isScalar),
    isPlainOutput: testOf('output', NO_VALUE),
  };
  known.set(schema, tests);
  return tests;
}

/** Makes a test for plain JSON of this shape. `unnamed` tests the fields that the shape does not name. */
function plainJsonTest(shape: Shape, unnamed: Test, depth = 0): Test {
  const accepted = shape();
  const others = accepted.filter((type) => (type.kind === 'nothing' ? type.varies : type.kind !== 'value'));
  const only: readonly AcceptedType[] = others.length === 1 && depth < MAX_DEPTH ? others : [];
  const [[object], [list]] = [objectsIn(only), listsIn(only)];
  if (object?.others.length === 0) return objectTest(object, unnamed, depth);
  if (list?.rest && list.first.length + list.last.length === 0)
    return listTest(plainJsonTest(list.rest, unnamed, depth + 1));
  return wants(accepted, 'date') ? (value) => isDate(value) || isScalar(value) : isScalar;
}

function listTest(isItem: Test): Test {
  return (value) => {
    if (!Array.isArray(value)) return isScalar(value);
    for (let at = 0; at < value.length; at++) if (!isItem(value[at])) return false;
    return !hasToJson(value);
  };
}

/** Generates a function that names each field, so that V8 can optimise each access, as it cannot in a loop. */
function objectTest({ fields }: AcceptedObject, unnamed: Test, depth: number): Test {
  const tests = [...fields.values()].map((field) => plainJsonTest(field, unnamed, depth + 1));
  const keys = [...fields.keys()].map((name) => JSON.stringify(name));
  // A library would also read a field that is not enumerable, and so is not among those that the loop has seen.
  const source = `const [${keys.map((_, at) => `test${at}`)}] = tests;
    return (value) => {
      if (typeof value !== 'object' || value === null) return isScalar(value);
      if (value.toJSON !== undefined || Object.getPrototypeOf(value) !== Object.prototype) return false;
      ${keys.map((_, at) => `let seen${at} = false;`).join(' ')}
      for (const key in value) {
        switch (key) {
          ${keys.map((key, at) => `case ${key}: seen${at} = true; if (test${at}(value[key])) continue; break;`).join('\n')}
          default: if (unnamed(value[key])) continue;
        }
        return false;
      }
      return true ${keys.map((key, at) => `&& (seen${at} || !(${key} in value))`).join(' ')};
    };`;
  try {
    return new Function('tests', 'unnamed', 'isScalar', source)(tests, unnamed, isScalar);
  } catch {
    // Node runs with --disallow-code-generation-from-strings.
    return NO_VALUE;
  }
}
