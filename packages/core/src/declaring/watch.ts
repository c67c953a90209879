// Notices writes to the layers of a `Router`, which tracing agents, plugins and tests make.

/** Counts the writes to any layer. A layer may be in several routers, and does not know which. */
export let layerRevision = 0;

export function touchLayers(): void {
  layerRevision++;
}

/** A face of the object that calls `onWrite` for each write: to any key, or to one of those given. */
export function watched<Target extends object>(
  target: Target,
  keys?: readonly PropertyKey[],
  onWrite = touchLayers,
): Target {
  const after = (key: PropertyKey, isDone: boolean): boolean => {
    if (!keys || keys.includes(key)) onWrite();
    return isDone;
  };
  // An assignment comes to the first of these too.
  return new Proxy(target, {
    defineProperty: (object, key, descriptor) => after(key, Reflect.defineProperty(object, key, descriptor)),
    deleteProperty: (object, key) => after(key, Reflect.deleteProperty(object, key)),
  });
}
