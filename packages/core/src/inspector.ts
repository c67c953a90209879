import { channel } from 'node:diagnostics_channel';
import type { RouteInspection } from './api/inspection.js';
import { Checker } from './inspection/checker.js';
import { describeRoute, explain } from './inspection/describe.js';
import { listRouters, listRoutes } from './inspection/listing.js';
import { buildUrl } from './inspection/url.js';
import { MountedRouter } from './router/planning/mounted-router.js';
import type { RouterNode } from './router/table/router-node.js';
import { formatSource, type Source } from './router/table/source.js';
import type { Step } from './router/table/step.js';
import { fieldsOf } from './schemas/plain-object.js';

/** Publishes each new router's inspector. The command subscribes, and so also learns of a second copy of this package. */
export const routerCreatedChannel = channel('truecast.router');

/** Loads the OpenAPI code on first use, since most servers never generate a document. */
const loadOpenApi = (): typeof import('./openapi/document.js') => require('./openapi/document.js');

/** Implements `routes()`, `explain()`, `check()` and the like, for one router and the routers mounted in it. */
export class Inspector {
  readonly checker: Checker;

  constructor(
    readonly node: RouterNode,
    /** The router object that the app uses. Null for a table that the CLI built from an Express or Koa app. */
    readonly router: object | null,
    private readonly createdAt: Source,
  ) {
    this.checker = new Checker(node);
    if (router && routerCreatedChannel.hasSubscribers) routerCreatedChannel.publish(this);
  }

  /** Whether `value` is this router, or the middleware that its `routes()` returns on Koa. */
  isServedBy(value: unknown): boolean {
    return value === this.router || Object.getOwnPropertyDescriptor(fieldsOf(value), 'router')?.value === this.router;
  }

  get isMounted(): boolean {
    return this.node.parents.length > 0 || this.node.isCopied;
  }

  get source(): string {
    return formatSource(this.createdAt);
  }

  get root(): MountedRouter {
    return new MountedRouter(this.node);
  }

  methods(): RouteInspection {
    const { checker } = this;
    return {
      routes: () => listRoutes(this.root).map(describeRoute),
      explain: (method, target) => explain(this.root, method, target),
      url: (name, captures = {}, options = {}) => buildUrl(this.root, name, captures, options),
      check: () => checker.problems(),
      openapi: (options) => loadOpenApi().writeDocument(this.root, options),
      ready: () => this.loadModules().then(() => checker.checkLoadedModules()),
    };
  }

  private steps(): Step[] {
    return listRouters(this.root).flatMap(({ table: { allGroups, entries } }) => [
      ...allGroups.flatMap(({ spec }) => spec.steps),
      ...entries.flatMap(({ routes }) => routes.flatMap(({ needs, steps }) => [...needs, ...steps])),
    ]);
  }

  private async loadModules(): Promise<void> {
    await Promise.all(this.steps().map((step) => step.kind === 'unloaded' && step.call()));
  }
}
