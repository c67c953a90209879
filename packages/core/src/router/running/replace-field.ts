/**
 * Gives an object a field of its own, even where it inherits a getter, as `req.query` is on Express 5. Returns a
 * function that undoes that. If other code has assigned the field in between, that value is kept.
 */
export function replaceField(owner: object, name: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  if (original?.writable) (owner as Record<string, unknown>)[name] = value;
  else Object.defineProperty(owner, name, { value, writable: true, enumerable: true, configurable: true });
  return () => {
    const current: unknown = Reflect.get(owner, name);
    if (original) Object.defineProperty(owner, name, original);
    else Reflect.deleteProperty(owner, name);
    if (!Object.is(current, value)) Reflect.set(owner, name, current);
  };
}
