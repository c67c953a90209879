// Validates query and form fields, and retries on failure. truecast cannot always read from a schema that a field
// should be an array or a file, so it sometimes learns that only from the failure.

import { File } from 'node:buffer';
import type { Schema, SchemaIssue } from '../api/schema.js';
import { issuePathKey } from './invalid-input.js';
import { libraryOf } from './libraries/index.js';
import type { SchemaResult } from './libraries/library.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { runSchema, shapeOf } from './schema.js';
import { toWebFile, type Upload } from './uploads.js';

type Fields = Record<string, unknown>;

/**
 * Validates a query or a form. If the schema rejects `tag=a` and may want an array, retries with `['a']`. If a schema
 * that cannot be inspected misses a field, and a file was uploaded under that name, retries with the file.
 */
export function validateFields(schema: Schema, fields: Fields, uploads: readonly Upload[]): MaybePromise<SchemaResult> {
  return andThen(runSchema(schema, fields), (first) => {
    if (!first.issues) return first;
    const hasNoShape = shapeOf(schema) === null;
    const rejected = rejectedFields(first, (issue) => hasNoShape || expectsArray(issue, schema));
    const files = hasNoShape ? uploads.filter(({ key }) => rejected.includes(key) && !(key in fields)) : [];
    if (files.length > 0) return withFiles(fields, files).then((all) => validateFields(schema, all, []));

    const singles = rejected.filter((name) => typeof fields[name] === 'string' || fields[name] instanceof File);
    if (singles.length === 0) return first;
    return andThen(runSchema(schema, wrapInArrays(fields, singles)), (second) => {
      const stillRejected = rejectedFields(second, () => true);
      const fixed = singles.filter((name) => !stillRejected.includes(name));
      if (fixed.length === 0) return first;
      return fixed.length === singles.length ? second : runSchema(schema, wrapInArrays(fields, fixed));
    });
  });
}

/** Whether an issue says that an array was expected. For a union, one member that expects an array is enough. */
function expectsArray(issue: SchemaIssue, schema: Schema): boolean {
  const causes = libraryOf(schema).unionIssuesOf?.(issue) ?? [];
  return [issue, ...causes].some((one) => /array/i.test(String(Reflect.get(one, 'expected'))));
}

/** Returns the top-level fields that have an issue for which `counts` returns true. Deeper issues are ignored. */
function rejectedFields({ issues = [] }: SchemaResult, counts: (issue: SchemaIssue) => boolean): string[] {
  const names = Array.from(issues, (issue) =>
    issue.path?.length === 1 && counts(issue) ? issuePathKey(issue.path[0]) : [],
  );
  return [...new Set(names.flat().map(String))];
}

function wrapInArrays(fields: Fields, names: readonly string[]): Fields {
  return { ...fields, ...Object.fromEntries(names.map((name) => [name, [fields[name]]])) };
}

async function withFiles(fields: Fields, uploads: readonly Upload[]): Promise<Fields> {
  const files = await Promise.all(uploads.map(toWebFile));
  const under = (key: string): File[] => files.filter((_, at) => uploads[at]?.key === key);
  return {
    ...fields,
    ...Object.fromEntries(uploads.map(({ key }) => [key, under(key)[1] ? under(key) : under(key)[0]])),
  };
}
