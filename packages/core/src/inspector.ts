import { channel } from 'node:diagnostics_channel';
import type { RouteInspection } from './api/inspection.js';
import { Checker } from './inspection/checker.js';
import { describeGuards, describeRoute, explain, type GuardInfo, isNamed } from './inspection/describe.js';
import { listRouters, listRoutes } from './inspection/listing.js';
import { nearMisses } from './inspection/near-misses.js';
import { buildUrl } from './inspection/url.js';
import { nameOf, reachedWithout, type Without } from './inspection/without.js';
import { MountedRouter } from './router/planning/mounted-router.js';
import type { RouterNode } from './router/table/router-node.js';
import { formatSource, type Source } from './router/table/source.js';
import { type Step, withItsNeeds } from './router/table/step.js';

/** Gets each router's inspector as the router is made. The command listens, and may be another copy of this package. */
export const madeChannel = channel('truecast.router');

/** Loaded only when it is asked for, as most servers never write their document. */
const loadWriter = (): typeof import('./openapi/document.js') => require('./openapi/document.js');

/** Looks at one router, and at those mounted in it. */
export class Inspector {
  readonly checker: Checker;

  constructor(
    readonly node: RouterNode,
    /** What the app holds. Null for a table that the command has made. */
    private readonly router: object | null,
    private readonly madeAt: Source,
  ) {
    this.checker = new Checker(node);
    if (router && madeChannel.hasSubscribers) madeChannel.publish(this);
  }

  /** Whether a value is the router, or what `routes()` gives for it on Koa. */
  isServedBy(value: unknown): boolean {
    return value === this.router || Object.getOwnPropertyDescriptor(Object(value), 'router')?.value === this.router;
  }

  get isMounted(): boolean {
    return this.node.parents.length > 0 || this.node.isCopied;
  }

  get source(): string {
    return formatSource(this.madeAt);
  }

  private get top(): MountedRouter {
    return new MountedRouter(this.node);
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

  /** The whole prefixes of the routers in it. */
  mounts(): string[] {
    return listRouters(this.top).map(({ basePattern: base }) => base);
  }

  without(name: string): Without {
    return reachedWithout(this.top, name);
  }

  stepNames(): string[] {
    return this.steps().flatMap(withItsNeeds).filter(isNamed).map(nameOf);
  }

  private steps(): Step[] {
    return listRouters(this.top).flatMap(({ table: { allGroups, entries } }) => [
      ...allGroups.flatMap(({ spec }) => spec.steps),
      ...entries.flatMap(({ routes }) => routes.flatMap(({ needs, steps }) => [...needs, ...steps])),
    ]);
  }

  private async loadModules(): Promise<void> {
    await Promise.all(this.steps().map((step) => step.kind === 'unloaded' && step.call()));
  }
}
