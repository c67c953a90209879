// Converts an Express or Koa app into a tree of truecast route tables, which are inspected but never serve a request.

import {
  dropInSettings,
  type Entry,
  type EntrySpec,
  type HostTraits,
  makeStep,
  nodeOf,
  RouterNode,
  type Source,
  Table,
} from '@truecast/core/internal';
import type { HostReader, RouterDescription } from './host-reader.js';

class InspectedRouter extends RouterNode {
  /** A placeholder function that identifies this router in the mount entries of its parents. */
  readonly middleware = this.registerMiddleware(() => {});

  constructor(
    host: HostTraits,
    readonly table: Table,
    override readonly isHostRouter: boolean,
  ) {
    super(host);
  }

  /** Adds an entry. If the entry's middleware is the router `child`, it is added as a mount where that is allowed. */
  add(spec: EntrySpec, child: InspectedRouter | undefined): void {
    const [route] = spec.routes;
    const isMount = route && child && !this.whyCannotMount(child);
    const steps = isMount && [
      makeStep('mount', 'router', child.middleware, { original: route.steps[0]?.original ?? child.middleware }),
    ];
    const entry = this.table.entryFor(steps ? { ...spec, kind: 'mount', routes: [{ ...route, steps }] } : spec);
    this.register(this.table.add(entry));
  }
}

/** Builds an `InspectedRouter` for each Express or Koa app and router, and for the truecast routers mounted in them. */
export class RouterTreeReader {
  /** The host's routes and the truecast routers found so far in the tree. Any others are reported as not mounted. */
  readonly seen = new Set<object>();
  /** Middleware that has routes which cannot be read, such as a Connect app or koa-route. */
  readonly others: { label: string; pattern: string; source: Source }[] = [];
  private readonly inspectedRouters = new Map<object, InspectedRouter>();
  private readonly sources: Map<unknown, Source>;

  constructor(private readonly reader: HostReader) {
    this.sources = new Map(reader.declared().map(({ route, source }) => [route, source]));
  }

  nodeFor(value: unknown): InspectedRouter | undefined {
    const node = nodeOf(value);
    if (node) return this.inspectedRouters.get(node) ?? this.copy(node);
    const description = this.reader.describe(value);
    return description && (this.inspectedRouters.get(description.identity) ?? this.fromDescription(description));
  }

  private fromDescription({
    identity,
    host,
    routerKind,
    caseSensitive,
    params = {},
    entries,
  }: RouterDescription): InspectedRouter {
    const settings = dropInSettings({}, { caseSensitive, strict: false, mount: [] });
    const inspected = Object.assign(new InspectedRouter(host, new Table(settings, routerKind), true), { params });
    this.inspectedRouters.set(identity, inspected);
    for (const entry of entries) this.add(inspected, { ...entry, group: null });
    return inspected;
  }

  /** Copies a truecast router, since its own table sees a nested `express.Router()` only as plain middleware. */
  private copy(node: RouterNode): InspectedRouter {
    const { host, params, needs, table } = node;
    const inspected = Object.assign(new InspectedRouter(host, new Table(table.settings, table.routerKind), false), {
      params,
      needs,
    });
    this.inspectedRouters.set(node, inspected);
    this.seen.add(node);
    for (const one of [...table.entries, ...table.allGroups].sort((one, other) => one.order - other.order)) {
      if ('spec' in one) inspected.addGroup(one.spec);
      else this.add(inspected, specOf(one, this.sources.get(this.reader.routeOf(one.origin))));
    }
    return inspected;
  }

  private add(inspected: InspectedRouter, spec: EntrySpec): void {
    const route = this.reader.routeOf(spec.origin);
    if (route) this.seen.add(route);
    const [{ steps: [step] = [], source = {} } = {}] = spec.kind === 'route' ? [] : spec.routes;
    const child = step && this.nodeFor(step.original);
    const label = step && !child && this.reader.otherRouter(step.original);
    if (label) this.others.push({ label, pattern: spec.patterns[0]?.text || '/', source });
    inspected.add(spec, child);
  }
}

/** Makes a spec of an entry, to add it to another table. `source`, if given, is where its routes were declared. */
function specOf(
  { kind, patterns, routes, groups, stripsPrefix, origin }: Entry,
  source: Source | undefined,
): EntrySpec {
  const withSource = source ? routes.map((route) => ({ ...route, source })) : routes;
  return { kind, patterns, routes: withSource, stripsPrefix, origin, group: groups.at(-1)?.spec ?? null };
}
