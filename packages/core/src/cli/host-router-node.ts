// An app as one tree of tables. They are only looked at, and serve no request.

import { hostSettings } from '../router/declaring/options.js';
import type { Entry } from '../router/table/entry.js';
import { holderOf, TableHolder } from '../router/table/router-node.js';
import type { Source } from '../router/table/source.js';
import { makeStep } from '../router/table/step.js';
import { type EntrySpec, Table } from '../router/table/table.js';
import type { HostTraits } from '../router/table/traits.js';
import type { Described, HostReader } from './host-reader.js';

class Sketch extends TableHolder {
  /** Stands for the sketch in the mounts that lead to it. */
  readonly middleware = this.serveBy(() => {});

  constructor(
    host: HostTraits,
    readonly table: Table,
    override readonly isHosts: boolean,
  ) {
    super(host);
  }

  /** With `inner`, what was middleware becomes a mount. */
  add(spec: EntrySpec, inner: Sketch | undefined): void {
    const [route] = spec.routes;
    const isMount = route && inner && !this.objectionTo(inner);
    const steps = isMount && [
      makeStep('mount', 'router', inner.middleware, { written: route.steps[0]?.written ?? inner.middleware }),
    ];
    this.table.add(this.table.entryFor(steps ? { ...spec, kind: 'mount', routes: [{ ...route, steps }] } : spec));
    if (isMount) this.link(inner);
  }
}

/** Makes the sketches of one host's apps and routers, and of truecast's routers among them. */
export class Sketcher {
  /** The host's routes and truecast's routers that have a place in some sketch. */
  readonly seen = new Set<object>();
  /** The middleware that has routes of another kind. */
  readonly others: { what: string; pattern: string; source: Source }[] = [];
  private readonly sketches = new Map<object, Sketch>();
  private readonly sources: Map<unknown, Source>;

  constructor(private readonly reader: HostReader) {
    this.sources = new Map(reader.declared().map(({ route, source }) => [route, source]));
  }

  sketchOf(value: unknown): Sketch | undefined {
    const holder = holderOf(value);
    if (holder) return this.sketches.get(holder) ?? this.copy(holder);
    const described = this.reader.describe(value);
    return described && (this.sketches.get(described.identity) ?? this.draw(described));
  }

  private draw({ identity, host, dialect, caseSensitive, params = {}, entries }: Described): Sketch {
    const settings = hostSettings({}, { caseSensitive, strict: false, mount: [] });
    const sketch = Object.assign(new Sketch(host, new Table(settings, dialect), true), { params });
    this.sketches.set(identity, sketch);
    for (const entry of entries) this.add(sketch, { ...entry, group: null });
    return sketch;
  }

  /** One of truecast's routers is copied, since a host's router in it is only middleware to its own table. */
  private copy(holder: TableHolder): Sketch {
    const { host, params, table } = holder;
    const sketch = Object.assign(new Sketch(host, new Table(table.settings, table.dialect), false), { params });
    this.sketches.set(holder, sketch);
    this.seen.add(holder);
    for (const one of [...table.entries, ...table.allGroups].sort((one, other) => one.serial - other.serial)) {
      if ('spec' in one) sketch.addGroup(one.spec);
      else this.add(sketch, specOf(one, this.sources.get(this.reader.routeOf(one.origin))));
    }
    return sketch;
  }

  private add(sketch: Sketch, spec: EntrySpec): void {
    const route = this.reader.routeOf(spec.origin);
    if (route) this.seen.add(route);
    const [{ steps: [step] = [], source = {} } = {}] = spec.kind === 'route' ? [] : spec.routes;
    const inner = step && this.sketchOf(step.written);
    const what = step && !inner && this.reader.otherRouter(step.written);
    if (what) this.others.push({ what, pattern: spec.forms[0]?.text || '/', source });
    sketch.add(spec, inner);
  }
}

/** `source` is for an entry that was taken over from one of the host's routers. */
function specOf({ kind, forms, routes, groups, strips, origin }: Entry, source: Source | undefined): EntrySpec {
  const placed = source ? routes.map((route) => ({ ...route, source })) : routes;
  return { kind, forms, routes: placed, strips, origin, group: groups.at(-1)?.spec ?? null };
}
