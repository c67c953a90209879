import type { MatchedRoute } from '../../api/options.js';
import type { InvalidInput } from '../../api/schema.js';
import type { MatcherSettings } from '../../matcher/matching/options.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { Contract } from '../../schemas/contract.js';

export interface HookSettings {
  readonly onMatch: ((context: never, route: MatchedRoute) => unknown) | undefined;
  readonly onInvalid: ((error: InvalidInput, ...rest: never) => unknown) | undefined;
  readonly onProblem: 'warn' | 'throw' | 'ignore';
  readonly refusals: 'answer' | 'error' | undefined;
  /** The responses and OpenAPI fields that apply to every route of the router. */
  readonly common: Pick<Contract, 'responses' | 'openapi'>;
}

/**
 * @koa/router nests a router by copying its layers into the outer one. This lists the options of the routers that a
 * route, a `use` or a group was copied out of, outermost first, so that they still hold for it.
 */
export type CopiedFrom = readonly HookSettings[];

export interface RouterSettings extends MatcherSettings, HookSettings {
  readonly allowedMethods: boolean;
  /** The `prefix` option as segments, which are put in front of every pattern in truecast syntax. */
  readonly mount: readonly Segment[];
  /** The `prefix` option as written. Empty for the drop-in `Router`, whose patterns already include their prefix. */
  readonly prefix: string;
  readonly controllers: string | URL | undefined;
  readonly models: string | URL | undefined;
}
