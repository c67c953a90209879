// Most bodies are plain JSON already, and most schemas have no choice to make. This sees that, so that the walks before
// and after validation can be skipped. It only ever says yes or no, and no means to walk.

import { isDate } from 'node:util/types';
import { tagOf } from './containers.js';
import { GeneratedCode } from './generated-code.js';
import {
  type AcceptedList,
  type AcceptedObject,
  type AcceptedType,
  objectsIn,
  type Shape,
  VARIES,
  wants,
} from './shape.js';

export type Test = (value: unknown) => boolean;
type TestOf = (shape: Shape, value: string) => string;

/** A lazy schema may make new types without end. */
const MAX_TYPES = 200;

const NO_VALUE: Test = () => false;

/** Makes a test for plain JSON of a shape. `allowed` says what may be under the keys that it does not name. */
export function plainJsonTest(root: Shape, allowed: 'anything' | 'scalars' | 'nothing'): Test {
  const unnamed = allowed === 'scalars' ? scalarCode('field') : `${allowed === 'anything'}`;
  const names = new Map<AcceptedType, string>();
  const code = new GeneratedCode();
  const refuse = code.use(NO_VALUE);

  /** An expression that says whether `value` is plain JSON for a shape. */
  const testOf = (shape: Shape, value: string): string => {
    const accepted = shape();
    if (accepted.some((type) => type.kind === 'unreadable' || type === VARIES)) return 'false';
    const others = accepted.filter(({ kind }) => kind !== 'nothing' && kind !== 'value');
    const [only] = others;
    const objects = objectsIn(others);
    const tagged = objects.length > 1 && objects.length === others.length ? tagOf(objects) : undefined;
    const members = tagged?.values.map((values, at) => {
      const isTag = values
        .map((one) => `${value}[${JSON.stringify(tagged.key)}] === ${JSON.stringify(one)}`)
        .join(' || ');
      return `(${isTag}) ? ${nameOf(objects[at] as AcceptedObject)}(${value}) : `;
    });
    const ofObject = members
      ? `${members.join('')}false`
      : only && others.length === 1
        ? `${nameOf(only)}(${value})`
        : 'false';
    return `(typeof ${value} !== 'object' ? ${scalarCode(value)} : ${value} === null || ${wants(accepted, 'date') ? `${code.use(isDate)}(${value}) ||` : ''} (${ofObject}))`;
  };

  const nameOf = (type: AcceptedType): string => {
    const known = names.get(type);
    if (known || names.size > MAX_TYPES) return known ?? refuse;
    // A recursive type is left to the walks, which notice a circle.
    names.set(type, refuse);
    const body =
      type.kind === 'list' ? listCode(type, testOf) : type.kind === 'object' ? objectCode(type, unnamed, testOf) : null;
    if (body) names.set(type, code.add(body));
    return names.get(type) as string;
  };

  return code.compile<boolean>(testOf(root, 'value')) ?? NO_VALUE;
}

function listCode({ first, rest, last }: AcceptedList, testOf: TestOf): string | null {
  if (!rest || first.length + last.length > 0) return null;
  return `if (!Array.isArray(value) || value.toJSON !== undefined) return false;
    for (let at = 0; at < value.length; at++) { const item = value[at]; if (!${testOf(rest, 'item')}) return false; }
    return true;`;
}

function objectCode({ fields, others }: AcceptedObject, unnamed: string, testOf: TestOf): string | null {
  // ArkType 2 would empty the handler's own object for a schema with no fields.
  if (others.length > 0 || fields.size === 0) return null;
  const all = [...fields].map(([name, shape]) => ({ key: JSON.stringify(name), test: testOf(shape, 'field') }));
  // A library would also read a field that is not enumerable, and so is not among those that the loop has seen.
  return `if (value.toJSON !== undefined || Object.getPrototypeOf(value) !== Object.prototype) return false;
    ${all.map((_, at) => `let seen${at} = false;`).join(' ')}
    for (const key in value) {
      const field = value[key];
      ${all.map(({ key, test }, at) => `if (key === ${key}) { if (!(seen${at} = ${test})) return false; } else`).join('\n')}
      if (!(${unnamed})) return false;
    }
    return true ${all.map(({ key }, at) => `&& (seen${at} || !(${key} in value))`).join(' ')};`;
}

function scalarCode(value: string): string {
  return `typeof ${value} === 'string' || typeof ${value} === 'boolean' || ${value} == null || Number.isFinite(${value})`;
}
