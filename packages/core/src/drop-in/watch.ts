// Notices writes to the layers of a `Router`, which tracing agents, plugins and tests make.

let revision = 0;
/** The `methods` that have been read since the last look, each with what it held then. */
const methodsRead = new Map<unknown, string>();

/** Counts the writes to any layer. A layer may be in several routers, and does not know which. */
export function layerRevision(): number {
  if (methodsRead.size === 0) return revision;
  for (const [methods, before] of methodsRead) if (JSON.stringify(methods) !== before) revision++;
  methodsRead.clear();
  return revision;
}

export function touchLayers(): void {
  revision++;
}

/** A face of the object that calls `onWrite` for each write: to any key, or to one of those given. */
export function watched<Target extends object>(
  target: Target,
  keys?: readonly PropertyKey[],
  onWrite = touchLayers,
): Target {
  return new Proxy<Target>(target, new Watcher(keys, onWrite));
}

/** A face of a route or a layer. `structuredClone` refuses a proxy, so its `methods` stay plain, and are compared after a read. */
export function watchedWithMethods<Target extends { methods: object }>(
  target: Target,
  keys: readonly string[],
): Target {
  return new Proxy<Target>(target, new MethodsWatcher(keys, touchLayers));
}

/** A class, so that the thousands of layers of an app share its methods. */
class Watcher implements ProxyHandler<object> {
  constructor(
    private readonly keys: readonly PropertyKey[] | undefined,
    private readonly onWrite: () => void,
  ) {}

  /** An assignment comes here too. */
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
