// What the command needs of an adapter, to read an app that is made with the host's own routers.

import type { RouterKindTraits } from '../router/table/drop-in-rules.js';
import type { HostTraits } from '../router/table/host-traits.js';
import type { Source } from '../router/table/source.js';
import type { Callable } from '../router/table/step.js';
import type { EntrySpec } from '../router/table/table.js';

export interface HostReader {
  /** The apps that have been made so far. */
  readonly apps: readonly object[];
  /** Every route that has been declared so far, in any of the host's routers. */
  declared(): DeclaredRoute[];
  /** Is given the exports of each CommonJS module as it loads, and gives those that are to take their place. */
  watch(exports: unknown): unknown;
  /** For packages that have an ES module of their own, which `watch` never sees. `file` is the app's. */
  prepare?(file: string): Promise<void>;
  /** The app that a server's listener or an export stands for. `'unseen'` is one that was made out of sight of `watch`. */
  appOf(value: unknown): object | 'unseen' | undefined;
  /** What an app, a router, or middleware that is made of others holds now. */
  describe(value: unknown): RouterDescription | undefined;
  /** What some middleware is, if it is known to have routes of a kind that cannot be read. */
  otherRouter(middleware: unknown): string | undefined;
  /** The route that an entry was made from, by the entry's `origin`. */
  routeOf(origin: unknown): object | undefined;
}

export interface DeclaredRoute {
  readonly route: object;
  readonly pattern: string;
  readonly source: Source;
}

export interface RouterDescription {
  /** One object for an app or a router, by whichever function or export it was found. */
  readonly identity: object;
  readonly host: HostTraits;
  readonly routerKind: RouterKindTraits;
  readonly caseSensitive: boolean;
  readonly params?: Record<string, Callable[]>;
  readonly source: Source;
  /** An entry that mounts another router has the kind `middleware` in this list. */
  readonly entries: readonly Omit<EntrySpec, 'group'>[];
}

/** `here` gives the line of the app's own code that is running. */
export type ReaderFactory = (currentSource: () => Source) => HostReader;

/** A module's exports, to be looked at without running a getter, which may load more or warn of being deprecated. */
export function ownValues(exports: unknown): Record<string, unknown> {
  return new Proxy({}, { get: (_target, name) => Object.getOwnPropertyDescriptor(Object(exports), name)?.value });
}
