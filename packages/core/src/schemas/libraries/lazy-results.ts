// Zod 3 and Valibot validate a recursive field anew for each member of a union that has it, which takes exponential
// time. So their lazy schemas are made to keep, for one validation, the result for each object. Zod 4 does that itself.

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

const patched = new WeakSet<object>();

export function keepZod3Results(lazy: object): void {
  if (patched.has(lazy)) return;
  patched.add(lazy);
  const { _parse: parse } = lazy as Zod3Lazy;
  (lazy as Zod3Lazy)._parse = ({ data, path, parent }) => {
    const { issues, result } = once(parent.common, lazy, data, (shared) => {
      const common = { ...shared, issues: [] };
      return { issues: common.issues, result: parse.call(lazy, { data, path, parent: { ...parent, common } }) };
    });
    return andThen(result, (settled) => {
      for (const issue of issues) parent.common.issues.push(issue);
      return settled;
    });
  };
}

export function keepValibotResults(lazy: object): void {
  if (patched.has(lazy)) return;
  patched.add(lazy);
  const { '~run': run } = lazy as ValibotLazy;
  // Valibot changes a result, and the paths of its issues, on the way up.
  const copy = (result: Dataset): Dataset => ({
    ...result,
    issues: result.issues?.map((issue) => ({ ...issue, path: issue.path?.slice() })),
  });
  (lazy as ValibotLazy)['~run'] = function (dataset, config) {
    return andThen(
      once(config, lazy, dataset.value, (shared) => run.call(this, dataset, shared)),
      copy,
    );
  };
}

function once<Given extends Shared, Result>(
  given: Given,
  lazy: object,
  value: unknown,
  run: (shared: Given) => Result,
): Result {
  if (!isObject(value)) return run(given);
  const results = given[RESULTS];
  if (!results) return run({ ...given, [RESULTS]: new Map() });
  const ofValue = results.get(value) ?? new Map<object, unknown>();
  results.set(value, ofValue);
  if (!ofValue.has(lazy)) ofValue.set(lazy, run(given));
  return ofValue.get(lazy) as Result;
}
