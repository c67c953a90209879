// The media types of a request's body and of an answer's.

import { resolve } from '../schemas/json-schema.js';
import { type Converted, type Fields, written } from './converter.js';
import { DEEP_OBJECT, listProperties, needsBrackets } from './parameters.js';

export const JSON_TYPE = 'application/json';
const BYTES_TYPE = 'application/octet-stream';
const MULTIPART_TYPE = 'multipart/form-data';
const FORM_TYPES = ['application/x-www-form-urlencoded', MULTIPART_TYPE];

/** The media types that a route is taken to have where it does not say, and whether they are only a guess. */
export interface Inferred {
  readonly types: readonly string[];
  readonly isGuess: boolean;
}

/** The types that the parsers before a handler read by default. */
export interface Parsers {
  readonly own: readonly string[];
  /** The types of the parsers in `use`, groups and guards, which are there for other routes too. */
  readonly shared: readonly string[];
}

export function inferResponseTypes(converted: Converted | undefined): Inferred {
  return inferLone(converted, JSON_TYPE) ?? { types: [JSON_TYPE], isGuess: false };
}

export function inferBodyTypes(converted: Converted | undefined, { own, shared }: Parsers): Inferred {
  const lone = inferLone(converted, 'text/plain');
  if (lone) return lone;
  if (JSON.stringify(converted?.root ?? '').includes('"format":"binary"'))
    return { types: [MULTIPART_TYPE], isGuess: false };
  const types = [...new Set(own.length > 0 ? own : shared.includes(JSON_TYPE) ? [] : shared)];
  const structured = types.filter((type) => type === JSON_TYPE || FORM_TYPES.includes(type));
  if (structured.length > 0) return { types: structured, isGuess: false };
  // A parser of text or bytes is mostly given a type of its own, which cannot be seen.
  return own.length > 0 ? { types, isGuess: true } : { types: [JSON_TYPE], isGuess: false };
}

export function contentOf(types: readonly string[], converted: Converted | undefined, hasSchema: boolean): Fields {
  const objects =
    (converted && listProperties(converted.root)?.filter((one) => needsBrackets(converted.root, one))) ?? [];
  const encoding = Object.fromEntries(objects.map(({ name }) => [name, DEEP_OBJECT]));
  const entryFor = (type: string): Fields => ({
    ...(hasSchema && { schema: written(converted) }),
    ...(FORM_TYPES.includes(type) && objects.length > 0 && { encoding }),
  });
  return Object.fromEntries(types.map((type) => [type, entryFor(type)]));
}

/** For a body that is one text or one file. */
function inferLone(converted: Converted | undefined, forText: string): Inferred | undefined {
  const schema = converted && resolve(converted.root, converted.root);
  if (schema?.type !== 'string') return undefined;
  const types = [schema, schema.anyOf ?? []].flat().flatMap((one): string | [] => Object(one).contentMediaType ?? []);
  if (types.length > 0) return { types, isGuess: false };
  return { types: [schema.format === 'binary' ? BYTES_TYPE : forText], isGuess: true };
}
