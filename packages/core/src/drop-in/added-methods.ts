// The methods that the drop-in `Router` has and the host's own router lacks.

import type { RouteInspection } from '../api/inspection.js';
import { Inspector } from '../inspector.js';
import type { Source } from '../router/table/source.js';
import type { Callable } from '../router/table/step.js';
import type { StackMirror } from './stack-mirror.js';

type AnyMirror = StackMirror<object>;

const inspectors = new WeakMap<object, Inspector>();

/** Finishes setting up a new `Router`. Throws if one of its options is wrong. */
export function initRouter(mirror: AnyMirror, router: object, source: Source): void {
  // Making the table checks the options.
  void mirror.table;
  inspectors.set(mirror, new Inspector(mirror, router, source));
}

/**
 * Makes the methods that truecast adds to a `Router`: `group`, `guard` and those named in `inspecting`. The Koa adapter
 * does not ask for `routes` and `url`, as @koa/router has methods of those names.
 */
export function addedMethods<Self extends object>(
  mirrorOf: (router: Self) => AnyMirror,
  inspecting: readonly (keyof RouteInspection)[],
): Record<string, Callable> {
  const methods: Record<string, Callable> = {};
  for (const kind of ['group', 'guard'] as const) {
    methods[kind] = function add(this: Self, ...args: unknown[]): Self {
      const mirror = mirrorOf(this);
      mirror.declaring(add, () => mirror.declareGroup(kind, this, args));
      return this;
    };
  }
  for (const name of inspecting) {
    methods[name] = function (this: Self, ...args: unknown[]): unknown {
      return ((inspectors.get(mirrorOf(this)) as Inspector).methods()[name] as Callable)(...args);
    };
  }
  return methods;
}
