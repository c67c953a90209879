// Zod 3 and Valibot validate a recursive field anew for each member of a union that has it, which takes exponential
// time. So their lazy schemas are made to keep, for one validation, the result for each object. Zod 4 does that itself.

import { getOrInsert, memoize } from '../../matcher/cache.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { isObject } from '../plain-object.js';

/** Both libraries hand an object down to every schema that they run, and this key is added to it. */
const RESULTS = Symbol('lazy results');
type Shared = { [RESULTS]?: Map<unknown, Map<object, unknown>> };

interface Zod3Lazy {
  _parse(input: { data: unknown; path: unknown; parent: { common: Shared & { issues: unknown[] } } }): unknown;
}

interface Dataset {
  readonly value: unknown;
  readonly issues?: readonly { readonly path?: readonly unknown[] | undefined }[] | undefined;
}

interface ValibotLazy {
  '~run'(dataset: Dataset, config: Shared): MaybePromise<Dataset>;
}

export const keepZod3Results = memoize((lazy: object): void => {
  const { _parse: parse } = lazy as Zod3Lazy;
  (lazy as Zod3Lazy)._parse = ({ data, path, parent }) => {
    const { issues, result } = runOnce(parent.common, lazy, data, (shared) => {
      const common = { ...shared, issues: [] };
      return { issues: common.issues, result: parse.call(lazy, { data, path, parent: { ...parent, common } }) };
    });
    return andThen(result, (settled) => {
      for (const issue of issues) parent.common.issues.push(issue);
      return settled;
    });
  };
});

export const keepValibotResults = memoize((lazy: object): void => {
  const { '~run': run } = lazy as ValibotLazy;
  // Valibot changes a result, and the paths of its issues, on the way up.
  const copy = (result: Dataset): Dataset => ({
    ...result,
    issues: result.issues?.map((issue) => ({ ...issue, path: issue.path?.slice() })),
  });
  (lazy as ValibotLazy)['~run'] = function (dataset, config) {
    const result = runOnce(config, lazy, dataset.value, (shared) => run.call(this, dataset, shared));
    return andThen(result, copy);
  };
});

function runOnce<Given extends Shared, Result>(
  given: Given,
  lazy: object,
  value: unknown,
  run: (shared: Given) => Result,
): Result {
  if (!isObject(value)) return run(given);
  const results = given[RESULTS];
  if (!results) return run({ ...given, [RESULTS]: new Map() });
  const ofValue = getOrInsert(results, value, () => new Map());
  return getOrInsert(ofValue, lazy, () => run(given)) as Result;
}
