// Tracks the place in a body that is being read, to name it in an error.

const MAX_DEPTH = 500;
const MAX_NAMED_KEYS = 12;

export const IS_PROMISE = 'is a promise. Await it first';

/** Says why a body cannot be sent. The message continues "The 200 reply of GET /users". */
export class BodyError extends Error {}

export class BodyPath {
  /** The objects and arrays that lead to the current value, and the key that was followed in each. */
  readonly parents: object[] = [];
  readonly keys: (string | number)[] = [];

  get parent(): object | undefined {
    return this.parents[this.parents.length - 1];
  }

  enter(parent: object, key: string | number): void {
    if (this.keys.length >= MAX_DEPTH) throw this.error(`is circular, or nested over ${MAX_DEPTH} deep`);
    this.parents.push(parent);
    this.keys.push(key);
  }

  leave(): void {
    this.parents.pop();
    this.keys.pop();
  }

  /** Returns the entries of a Map as an object. */
  objectFromMap(map: ReadonlyMap<unknown, unknown>): Record<string, unknown> {
    if ([...map.keys()].every((key) => typeof key === 'string')) return Object.fromEntries(map);
    throw this.error('is a Map with a key that is not a string. Convert the keys, or send a list of pairs');
  }

  /** `problem` says what is wrong with the current value, as in "is a bigint". */
  error(problem: string): BodyError {
    const name = this.keys.slice(0, MAX_NAMED_KEYS).join('.') + (this.keys.length > MAX_NAMED_KEYS ? '…' : '');
    return new BodyError(`cannot be sent: ${name === '' ? 'its body' : `the field ${name}`} ${problem}`);
  }
}
