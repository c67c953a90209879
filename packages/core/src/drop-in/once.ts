/** Calls `load` on first use, and keeps the result. A repeated `require` may look for the file again, which is slow. */
export function once<Value>(load: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= load();
    return value;
  };
}
