import { type Comparer, shapesOf } from '../../matcher/comparing/compare.js';
import { ANY_METHOD, Mask, maskOf, maskWithHead } from '../../matcher/matching/mask.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { Pattern } from '../../matcher/pattern/syntax.js';
import { routeVariants, type Variant, type VariantOptions } from '../../matcher/pattern/variants.js';
import { takesMethod } from './methods.js';

/** One entry of a guard's `except`. */
export interface Exception {
  readonly text: string;
  readonly method: string;
  readonly pattern: Pattern;
}

export interface Excepted extends Exception {
  readonly variants: readonly Variant[];
  end: number;
}

/** The requests that pass a guard without its middleware. They are read as routes are. */
export class Exceptions {
  readonly all: readonly Excepted[];
  private readonly index: PatternIndex<Excepted>;

  constructor(
    exceptions: readonly Exception[],
    options: VariantOptions,
    private readonly comparer: Comparer,
  ) {
    this.index = new PatternIndex(comparer.reader);
    this.all = exceptions.map((exception) => {
      const excepted = { ...exception, variants: routeVariants(exception.pattern, options), end: 0 };
      this.index.add(maskWithHead([exception.method]), exception.text, excepted.variants, excepted);
      excepted.end = this.index.end;
      return excepted;
    });
  }

  has(method: string, target: string): boolean {
    let match = this.index.first(maskOf(method), target, 0);
    while (match && !isFor(match.value, method)) match = this.index.first(maskOf(method), target, match.value.end);
    return match !== null;
  }

  /** Whether some path of the variants may be excepted, under a method or under any. */
  mayMeet(variants: readonly Variant[], method: string): boolean {
    const near = this.near(variants, (one) => method === ANY_METHOD || isFor(one, method));
    return this.comparer.mayMeet(variants, near);
  }

  /** Whether every path of the variants is sure to be excepted. */
  takesAll(variants: readonly Variant[], method: string): boolean {
    const near = this.near(variants, (one) => isFor(one, method));
    return shapesOf(variants).every((shape) => near.some((variant) => this.comparer.takes(variant, shape)));
  }

  /** The exceptions for a method that may meet some variants. */
  meeting(variants: readonly Variant[], method: string): Excepted[] {
    const items = variants.flatMap((variant) => this.index.meeting(Mask.Routes, variant));
    return [...new Set(items.map(({ value }) => value))].filter((one) => isFor(one, method));
  }

  private near(variants: readonly Variant[], counts: (exception: Exception) => boolean): Variant[] {
    const items = variants.flatMap((variant) => this.index.meeting(Mask.Routes, variant));
    return items.flatMap(({ value, variant }) => (counts(value) ? variant : []));
  }
}

function isFor({ method: excepted }: Exception, method: string): boolean {
  return takesMethod({ methods: [excepted] }, method);
}
