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
  return new Proxy<Target>(target, new Watcher(keys, onWrite));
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
