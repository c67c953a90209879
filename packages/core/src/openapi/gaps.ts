// Finds the parts of a converted schema that say less than the app's schema does.

import type { Schema } from '../api/schema.js';
import { toJsonSchema } from '../schemas/convert.js';
import type { InputOrOutput, JsonSchema } from '../schemas/json-schema.js';
import { libraryOf } from '../schemas/libraries/index.js';
import { NEEDS_TEXT } from '../schemas/libraries/library.js';
import { shapeOf } from '../schemas/schema.js';
import { UNREADABLE_SHAPE } from '../schemas/shape.js';
import { partsForAnyValue } from './corrections.js';
import { isBlank } from './keywords.js';
import { COMBINING_KEYWORDS, LEFT_OUT, subschemasOf } from './subschemas.js';

interface SchemaPart {
  readonly schema: JsonSchema;
  /** The nearest property or definition around the part, which is what a report calls it. */
  readonly name: string;
  /** The keywords and keys that lead to the part, to find it again in another conversion of the same schema. */
  readonly path: string;
  /** The keyword that the part is under. A union's members have the union's, and all within a `not` has `not`. */
  readonly keyword: string;
}

const NAMED = ['properties', '$defs', 'definitions'];
/** Under these keywords, `{}` stands for a value that is not described. Under `not`, say, it has a meaning. */
const VALUE_KEYWORDS = ['', ...NAMED, 'items', 'prefixItems'];
/** Under these, `{}` is either a type that did not convert, or how an open object such as `z.looseObject()` says so. */
const RECORD_KEYWORDS = ['additionalProperties', 'patternProperties'];

/** Describes each gap in `root`, the conversion of `schema`, in words that follow "does not convert in full:". */
export function findGaps(root: JsonSchema, schema: Schema, side: InputOrOutput, isFromText: boolean): string[] {
  let restricted: Set<string> | undefined;
  const isRestricted = (path: string): boolean => {
    restricted ??= restrictedPathsOf(schema, side);
    return restricted.has(path);
  };
  // Of another library, nothing is known but its JSON Schema.
  const anyValue = partsForAnyValue(root, libraryOf(schema).shapeOf ? shapeOf(schema) : UNREADABLE_SHAPE);
  return partsOf(root).flatMap(({ schema: part, name, path, keyword }) => {
    const notes = part[LEFT_OUT];
    if (Array.isArray(notes)) return notes.map((note) => `in ${name}, ${note}, so that is left out`);
    if (NEEDS_TEXT in part && !isFromText) {
      const [kind, listed] = [
        part[NEEDS_TEXT],
        part.type === 'integer' ? 'an integer' : part.format ? 'a date-time string' : 'a string',
      ];
      const fix = `It is listed as ${listed}, so have the schema make the ${kind} from that`;
      return `it says nothing of ${name}, except that it is a ${kind}, which JSON cannot hold. ${fix}`;
    }
    if (!isBlank(part)) return [];
    if (VALUE_KEYWORDS.includes(keyword))
      return anyValue.has(part) && !isRestricted(path) ? [] : `it says nothing of ${name}`;
    return RECORD_KEYWORDS.includes(keyword) && isRestricted(path) ? `it says nothing of the values in ${name}` : [];
  });
}

/**
 * Returns the paths at which the app's schema does not take just any value. A record of `bigint` and one of `unknown`
 * convert alike, so this converts again with options that tell them apart. The input counts for the output too,
 * because ArkType gives a transform's result as `unknown`.
 */
function restrictedPathsOf(schema: Schema, side: InputOrOutput): Set<string> {
  const options = libraryOf(schema).markUnconverted?.(isBlank);
  const parts = [...new Set<InputOrOutput>([side, 'input'])].flatMap((one) => {
    try {
      return partsOf(toJsonSchema(schema, one, options));
    } catch {
      // The schema converts only with the app's `libraryOptions`, or only in one direction.
      return [];
    }
  });
  return new Set(parts.filter((part) => !isBlank(part.schema)).map(({ path }) => path));
}

function partsOf(schema: JsonSchema, name = 'the value', path = '', keyword = ''): SchemaPart[] {
  const isCondition = !VALUE_KEYWORDS.includes(keyword) && !RECORD_KEYWORDS.includes(keyword);
  const inner = subschemasOf(schema).flatMap(([one, { keyword: own, key = '' }]) =>
    partsOf(
      one,
      NAMED.includes(own) ? key : name,
      // ArkType 2 numbers its definitions anew in each conversion.
      `${path}/${own}/${own === '$defs' ? key.replace(/\d+$/, '') : key}`,
      COMBINING_KEYWORDS.includes(own) || isCondition ? keyword : own,
    ),
  );
  return [{ schema, name, path, keyword }, ...inner];
}
