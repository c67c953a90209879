// Detects edits to the layers of a `Router`. Tracing agents, plugins and tests make them, and the table has to follow.

import type { PendingCheck, RouterNode } from '../router/table/router-node.js';

type Subscriber = Pick<RouterNode, 'checkBeforeUse'> & { invalidateTable(): void };

const watchers = new WeakMap<object, Watcher>();

/**
 * Tells a router of edits to the layers, routes and arrays that one of its tables was built from. It holds the router
 * weakly, so that a layer which several routers share keeps none of them alive.
 */
export class Subscription {
  /** Most layers are in one router only, and share this list. That saves 4% of what a small `Router` holds. */
  readonly alone: readonly Subscription[] = [this];
  private ref: WeakRef<Subscriber> | null;

  constructor(router: Subscriber) {
    this.ref = new WeakRef(router);
  }

  get router(): Subscriber | undefined {
    return this.ref?.deref();
  }

  /** Ignores any of `parts` that `watched` has not made, such as a layer from one of the host's own routers. */
  add(parts: readonly object[]): void {
    for (const part of parts) watchers.get(part)?.subscribe(this);
  }

  cancel(): void {
    this.ref = null;
  }
}

/** Returns a proxy that reports each write to one of `keys`, or to any key if none are given. */
export function watched<Target extends object>(target: Target, keys?: readonly PropertyKey[]): Target {
  return watchers.has(target) ? target : proxyOf(target, new Watcher(keys));
}

/**
 * Returns a proxy of a route or layer that notices writes to `keys`, and edits inside its `methods`. That object cannot
 * be a proxy too, as `structuredClone` rejects proxies. So it is recorded when read, and compared before the next use.
 */
export function watchedWithMethods<Target extends { methods: object }>(
  target: Target,
  keys: readonly string[],
): Target {
  return proxyOf(target, new MethodsWatcher(keys));
}

/** Reports an edit that was made behind a proxy's back. `upToDate` is a router whose table has the edit already. */
export function reportEdit(proxy: object, upToDate?: Subscriber): void {
  watchers.get(proxy)?.report(upToDate);
}

function proxyOf<Target extends object>(target: Target, watcher: Watcher): Target {
  const proxy = new Proxy<Target>(target, watcher);
  watchers.set(proxy, watcher);
  return proxy;
}

const NO_SUBSCRIPTIONS: readonly Subscription[] = [];

/** The proxy handler is a class, so that the thousands of layers in an app share its methods. */
class Watcher implements ProxyHandler<object> {
  protected subscriptions = NO_SUBSCRIPTIONS;

  constructor(private readonly keys: readonly PropertyKey[] | undefined) {}

  subscribe(subscription: Subscription): void {
    if (this.subscriptions.includes(subscription)) return;
    const others = this.subscriptions.filter(({ router }) => router !== undefined);
    this.subscriptions = others.length === 0 ? subscription.alone : [...others, subscription];
  }

  report(upToDate?: Subscriber): void {
    for (const { router } of this.subscriptions) if (router !== upToDate) router?.invalidateTable();
  }

  /** With no `set` trap, an assignment ends up in `defineProperty` too. */
  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.after(key, Reflect.defineProperty(target, key, descriptor));
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    return this.after(key, Reflect.deleteProperty(target, key));
  }

  private after(key: PropertyKey, isDone: boolean): boolean {
    if (!this.keys || this.keys.includes(key)) this.report();
    return isDone;
  }
}

class MethodsWatcher extends Watcher implements PendingCheck {
  /** The `methods` object and its JSON when it was read. Null if it has not been read since the last check. */
  private read: { readonly methods: unknown; readonly json: string } | null = null;

  get(target: object, key: PropertyKey, proxy: unknown): unknown {
    const value: unknown = Reflect.get(target, key, proxy);
    if (key === 'methods') this.noteRead(value);
    return value;
  }

  check(): void {
    const { read } = this;
    this.read = null;
    if (read && JSON.stringify(read.methods) !== read.json) this.report();
  }

  private noteRead(methods: unknown): void {
    for (const { router } of this.subscriptions) {
      if (!router) continue;
      if (this.read === null || this.read.methods !== methods) this.read = { methods, json: JSON.stringify(methods) };
      router.checkBeforeUse(this);
    }
  }
}
