import { channel } from 'node:diagnostics_channel';
import type { RouteInspection } from '../api/inspection.js';
import { Branch } from '../planning/branch.js';
import type { TableHolder } from '../table/holder.js';
import { formatSource, type Source } from '../table/source.js';
import { Checker } from './checker.js';
import { describeGuards, describeRoute, explain, type GuardInfo } from './describe.js';
import { listBranches, listRoutes } from './listing.js';
import { nearMisses } from './near-misses.js';
import { buildUrl } from './url.js';

/** Gets each router's inspector as the router is made. The command listens, and may be another copy of this package. */
export const madeChannel = channel('truecast.router');

/** Loaded only when it is asked for, as most servers never write their document. */
const loadWriter = (): typeof import('./openapi/document.js') => require('./openapi/document.js');

/** Looks at one router, and at those mounted in it. */
export class Inspector {
  readonly checker: Checker;

  constructor(
    private readonly holder: TableHolder,
    /** What the app holds. */
    readonly router: object,
    private readonly madeAt: Source,
  ) {
    this.checker = new Checker(holder);
    if (madeChannel.hasSubscribers) madeChannel.publish(this);
  }

  get isMounted(): boolean {
    return this.holder.outers.length > 0 || this.holder.isCopied;
  }

  get source(): string {
    return formatSource(this.madeAt);
  }

  private get top(): Branch {
    return new Branch(this.holder);
  }

  methods(): RouteInspection {
    const { checker } = this;
    return {
      routes: () => listRoutes(this.top).map(describeRoute),
      explain: (method, target) => explain(this.top, method, target),
      url: (name, captures = {}, options = {}) => buildUrl(this.top, name, captures, options),
      check: () => checker.problems(),
      openapi: (options) => loadWriter().writeDocument(this.top, options),
      ready: () => this.loadModules().then(() => checker.review()),
    };
  }

  guards(): GuardInfo[] {
    return describeGuards(this.top);
  }

  nearMisses(method: string, target: string): string[] {
    return nearMisses(this.top, method, target);
  }

  private async loadModules(): Promise<void> {
    const steps = listBranches(this.top).flatMap(({ table: { allGroups, entries } }) => [
      ...allGroups.flatMap(({ spec }) => spec.steps),
      ...entries.flatMap(({ routes }) => routes.flatMap(({ needs, steps }) => [...needs, ...steps])),
    ]);
    await Promise.all(steps.map((step) => step.kind === 'unloaded' && step.call()));
  }
}
