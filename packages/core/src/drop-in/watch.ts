// Detects edits to the layers of a `Router`. Tracing agents, plugins and tests make them, and the table has to follow.

let revision = 0;
/**
 * The `methods` objects of routes and layers that have been read since `layerRevision()` last ran, each with its JSON
 * at that time. Comparing the JSON later shows whether the reader has edited it.
 */
const methodsRead = new Map<unknown, string>();

/** Counts edits to any layer. There is one count for all, as a layer does not know which routers it is in. */
export function layerRevision(): number {
  if (methodsRead.size === 0) return revision;
  for (const [methods, before] of methodsRead) if (JSON.stringify(methods) !== before) revision++;
  methodsRead.clear();
  return revision;
}

export function noteLayerEdit(): void {
  revision++;
}

/** Returns a proxy that calls `onWrite` after each write to one of `keys`, or to any key if none are given. */
export function watched<Target extends object>(
  target: Target,
  keys?: readonly PropertyKey[],
  onWrite = noteLayerEdit,
): Target {
  return new Proxy<Target>(target, new Watcher(keys, onWrite));
}

/**
 * Returns a proxy of a route or layer that notices writes to `keys`, and edits inside its `methods`. That object cannot
 * be a proxy too, as `structuredClone` rejects proxies. So it is recorded when read, and compared later.
 */
export function watchedWithMethods<Target extends { methods: object }>(
  target: Target,
  keys: readonly string[],
): Target {
  return new Proxy<Target>(target, new MethodsWatcher(keys, noteLayerEdit));
}

/** The proxy handler is a class, so that the thousands of layers in an app share its methods. */
class Watcher implements ProxyHandler<object> {
  constructor(
    private readonly keys: readonly PropertyKey[] | undefined,
    private readonly onWrite: () => void,
  ) {}

  /** With no `set` trap, an assignment ends up in `defineProperty` too. */
  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.after(key, Reflect.defineProperty(target, key, descriptor));
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    return this.after(key, Reflect.deleteProperty(target, key));
  }

  private after(key: PropertyKey, isDone: boolean): boolean {
    if (!this.keys || this.keys.includes(key)) this.onWrite();
    return isDone;
  }
}

class MethodsWatcher extends Watcher {
  get(target: object, key: PropertyKey, proxy: unknown): unknown {
    const value: unknown = Reflect.get(target, key, proxy);
    if (key === 'methods' && !methodsRead.has(value)) methodsRead.set(value, JSON.stringify(value));
    return value;
  }
}
