// Validates query and form fields, and retries on failure. truecast cannot always read from a schema that a field
// should be an array, so it sometimes learns that only from the failure.

import { File } from 'node:buffer';
import type { Schema, SchemaIssue } from '../../api/schema.js';
import { issuePathKey } from '../invalid-input.js';
import { libraryOf } from '../libraries/index.js';
import type { RunOptions, SchemaResult } from '../libraries/library.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { shapeOf } from '../schema.js';
import { acceptsKind } from '../shape.js';
import { acceptedAtKey } from './bracket-keys.js';
import { runOnInput } from './run-on-input.js';

type Fields = Record<string, unknown>;

/** Validates a query or a form. If the schema rejects `tag=a` and may want an array, retries with `['a']`. */
export function validateFields(schema: Schema, fields: Fields, options: RunOptions): MaybePromise<SchemaResult> {
  const run = (arrays: readonly string[]): MaybePromise<SchemaResult> =>
    runOnInput(schema, { ...fields, ...Object.fromEntries(arrays.map((name) => [name, [fields[name]]])) }, options);
  return andThen(runOnInput(schema, fields, options), (first) => {
    if (!first.issues) return first;
    const rejected = rejectedFields(
      first,
      (issue, name) => expectsArray(issue, schema) || mayTakeArray(schema, fields, name),
    );
    const singles = [...rejected].filter((name) => typeof fields[name] === 'string' || fields[name] instanceof File);
    if (singles.length === 0) return first;
    return andThen(run(singles), (second) => {
      const stillRejected = rejectedFields(second, () => true);
      const fixed = singles.filter((name) => !stillRejected.has(name));
      return fixed.length === 0 ? first : fixed.length < singles.length ? run(fixed) : second;
    });
  });
}

/** Whether an issue says that an array was expected. For a union, one member that expects an array is enough. */
function expectsArray(issue: SchemaIssue, schema: Schema): boolean {
  const causes = libraryOf(schema).unionIssuesOf?.(issue) ?? [];
  const saysArray = (one: SchemaIssue): boolean =>
    /array/i.test(String(Reflect.get(one, 'expected'))) || /must be an? `?array\b/.test(one.message);
  return [issue, ...causes].some(saysArray);
}

/** Whether the field cannot be read, or is a union with an array. One that takes anything has seen the text already. */
function mayTakeArray(schema: Schema, fields: Fields, name: string): boolean {
  const accepted = acceptedAtKey(name, shapeOf(schema), fields) ?? [];
  return acceptsKind(accepted, 'unreadable') || (acceptsKind(accepted, 'list') && !acceptsKind(accepted, 'any'));
}

/** Returns the top-level fields that have an issue for which `counts` returns true. Deeper issues are ignored. */
function rejectedFields(
  { issues = [] }: SchemaResult,
  counts: (issue: SchemaIssue, name: string) => boolean,
): Set<string> {
  const names = Array.from(issues, (issue) => {
    const name = String(issuePathKey(issue.path?.[0]));
    return issue.path?.length === 1 && counts(issue, name) ? name : [];
  });
  return new Set(names.flat());
}
