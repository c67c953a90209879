// Some schemas cannot say that they want a list or a file, and only their refusal tells.

import { File } from 'node:buffer';
import type { Schema, SchemaIssue } from '../api/schema.js';
import { keyOf } from './invalid-input.js';
import { libraryOf } from './libraries/index.js';
import type { Result } from './libraries/library.js';
import { type MaybePromise, then } from './maybe-promise.js';
import { runSchema, shapeOf } from './schema.js';
import { fileOf, type Upload } from './uploads.js';

type Fields = Record<string, unknown>;

/** Runs a schema on a query or a form. A field that it refuses as a lone text, or for want of its file, is offered again. */
export function runOnFields(schema: Schema, fields: Fields, uploads: readonly Upload[]): MaybePromise<Result> {
  return then(runSchema(schema, fields), (first) => {
    if (!first.issues) return first;
    const isUnknown = shapeOf(schema) === null;
    const refused = namesIn(first, (issue) => isUnknown || asksForList(issue, schema));
    const files = isUnknown ? uploads.filter(({ key }) => refused.includes(key) && !(key in fields)) : [];
    if (files.length > 0) return withFiles(fields, files).then((all) => runOnFields(schema, all, []));

    const lone = refused.filter((name) => typeof fields[name] === 'string' || fields[name] instanceof File);
    if (lone.length === 0) return first;
    return then(runSchema(schema, wrapped(fields, lone)), (second) => {
      const still = namesIn(second, () => true);
      const helped = lone.filter((name) => !still.includes(name));
      if (helped.length === 0) return first;
      return helped.length === lone.length ? second : runSchema(schema, wrapped(fields, helped));
    });
  });
}

/** For a union, it is enough that one of its choices does. */
function asksForList(issue: SchemaIssue, schema: Schema): boolean {
  const causes = libraryOf(schema).causesOf?.(issue) ?? [];
  return [issue, ...causes].some((one) => /array/i.test(String(Reflect.get(one, 'expected'))));
}

/** The fields that are refused as a whole. */
function namesIn({ issues = [] }: Result, counts: (issue: SchemaIssue) => boolean): string[] {
  const names = Array.from(issues, (issue) => (issue.path?.length === 1 && counts(issue) ? keyOf(issue.path[0]) : []));
  return [...new Set(names.flat().map(String))];
}

function wrapped(fields: Fields, names: readonly string[]): Fields {
  return { ...fields, ...Object.fromEntries(names.map((name) => [name, [fields[name]]])) };
}

async function withFiles(fields: Fields, uploads: readonly Upload[]): Promise<Fields> {
  const files = await Promise.all(uploads.map(fileOf));
  const under = (key: string): File[] => files.filter((_, at) => uploads[at]?.key === key);
  return {
    ...fields,
    ...Object.fromEntries(uploads.map(({ key }) => [key, under(key)[1] ? under(key) : under(key)[0]])),
  };
}
