interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** Returns what a `Map` or a `WeakMap` has under a key, and first makes and stores that if there is none. */
export function getOrInsert<Key, Value>(cache: Cache<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = make(key);
  cache.set(key, value);
  return value;
}

/** Returns a function that calls `make` only once for each object, and keeps no object alive. */
export function memoize<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => getOrInsert(cache, key, make);
}

/** Calls `load` on first use, and keeps the result. A repeated `require` may look for the file again, which is slow. */
export function once<Value>(load: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= load();
    return value;
  };
}
