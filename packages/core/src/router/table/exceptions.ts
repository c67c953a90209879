import { type Comparer, pathSetsOf } from '../../matcher/comparing/compare.js';
import { ANY_METHOD, Mask, maskOfMethod, maskWithHead } from '../../matcher/matching/mask.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { Pattern } from '../../matcher/pattern/syntax.js';
import { routeVariants, type Variant, type VariantOptions } from '../../matcher/pattern/variants.js';
import { takesMethod } from './methods.js';

/** One item of a guard's option `except`, such as `'POST /api/login'`. */
export interface Exception {
  readonly text: string;
  readonly method: string;
  readonly pattern: Pattern;
}

export interface IndexedException extends Exception {
  readonly variants: readonly Variant[];
  end: number;
}

/** A guard's option `except`: the requests that skip the guard. Each pattern is matched like a route's. */
export class Exceptions {
  readonly all: readonly IndexedException[];
  private readonly index: PatternIndex<IndexedException>;

  constructor(
    exceptions: readonly Exception[],
    options: VariantOptions,
    private readonly comparer: Comparer,
  ) {
    this.index = new PatternIndex(comparer.reader);
    this.all = exceptions.map((exception) => {
      const indexed = { ...exception, variants: routeVariants(exception.pattern, options), end: 0 };
      this.index.add(maskWithHead([exception.method]), exception.text, indexed.variants, indexed);
      indexed.end = this.index.end;
      return indexed;
    });
  }

  has(method: string, target: string): boolean {
    let match = this.index.first(maskOfMethod(method), target, 0);
    while (match && !isFor(match.value, method))
      match = this.index.first(maskOfMethod(method), target, match.value.end);
    return match !== null;
  }

  /** Whether any exception may match a request for a route, given the route's pattern (`variants`) and method. */
  mayMeet(variants: readonly Variant[], method: string): boolean {
    const near = this.near(variants, (one) => method === ANY_METHOD || isFor(one, method));
    return this.comparer.mayOverlap(variants, near);
  }

  /** Whether the exceptions certainly match every path of a route's pattern (`variants`), for this method. */
  takesAll(variants: readonly Variant[], method: string): boolean {
    const near = this.near(variants, (one) => isFor(one, method));
    return pathSetsOf(variants).every((pathSet) => near.some((variant) => this.comparer.matchesAll(variant, pathSet)));
  }

  /** Returns the exceptions that apply to `method`, and may match some path of a route's pattern (`variants`). */
  meeting(variants: readonly Variant[], method: string): IndexedException[] {
    const items = variants.flatMap((variant) => this.index.overlapping(Mask.Routes, variant));
    return [...new Set(items.map(({ value }) => value))].filter((one) => isFor(one, method));
  }

  private near(variants: readonly Variant[], counts: (exception: Exception) => boolean): Variant[] {
    const items = variants.flatMap((variant) => this.index.overlapping(Mask.Routes, variant));
    return items.flatMap(({ value, variant }) => (counts(value) ? variant : []));
  }
}

function isFor(exception: Exception, method: string): boolean {
  return takesMethod({ methods: [exception.method] }, method);
}
