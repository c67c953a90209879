import type { MatchedRoute } from '../../api/options.js';
import type { InvalidInput } from '../../api/schema.js';
import type { MatcherSettings } from '../../matcher/matching/options.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { Contract } from '../../schemas/contract.js';

export interface HookSettings {
  readonly onMatch: ((subject: never, route: MatchedRoute) => unknown) | undefined;
  readonly onInvalid: ((error: InvalidInput, ...rest: never) => unknown) | undefined;
  readonly onProblem: 'warn' | 'throw' | 'ignore';
  readonly refusals: 'answer' | 'error' | undefined;
  /** What the document is to say of all the routes. */
  readonly common: Pick<Contract, 'responses' | 'openapi'>;
}

export interface RouterSettings extends MatcherSettings, HookSettings {
  readonly allowedMethods: boolean;
  /** The segments of the `prefix` option, which stand before every pattern in our syntax. */
  readonly mount: readonly Segment[];
  /** The `prefix` option as written. Empty for a `Router`, whose patterns have their prefix in them. */
  readonly prefix: string;
  readonly controllers: string | URL | undefined;
  readonly models: string | URL | undefined;
}
