import { format, parse } from 'node:url';
import { urlBuilderFor } from './patterns.js';

type Fields = Record<string, unknown>;

/** Implements `url()`. The values are arguments, an array or an object. Options with a `query` may follow. */
export function fillPath(path: string | RegExp, args: readonly unknown[]): string {
  if (typeof path !== 'string') {
    throw new TypeError(
      'Cannot generate URL for routes defined with RegExp paths. Use string paths with named parameters instead.',
    );
  }
  const [values, options] = sortArguments(args);
  const { slots, isOld, fill } = urlBuilderFor(path, options);
  const byName = Array.isArray(values) || 'query' in values ? [] : Object.entries(values);
  const given = Array.isArray(values) ? slots.map(({ name }, at) => [name, values[at]] as const) : byName;
  const texts = given.flatMap(([name, value]) => {
    const slot = slots.find((one) => one.name === name);
    // For a missing required value, @koa/router 15 writes the text `undefined`, while older versions throw.
    if ((value === undefined || value === null) && (isOld || !slot)) return [];
    const isList = slot?.takesList ?? (!isOld && path.includes(`*${name}`));
    return [[name, isList ? listOf(value, isOld) : String(value)]];
  });
  const filled = fill(Object.fromEntries(texts));
  const query = options?.query;
  if (!query) return filled;
  const parts =
    typeof query === 'string' ? { search: query, query: undefined } : { search: undefined, query: query as never };
  return format({ ...parse(filled), ...parts });
}

/** A wildcard's value may be given as one string with slashes, which is also how it is captured. */
function listOf(value: unknown, isOld: boolean): string[] {
  return Array.isArray(value) ? value.map(String) : isOld ? [String(value)] : String(value).split('/');
}

function sortArguments(args: readonly unknown[]): [values: unknown[] | Fields, options: Fields | undefined] {
  const [first, second] = [args[0] ?? {}, args[1]] as [Fields, Fields | undefined];
  if (typeof first !== 'object') {
    const last = args.at(-1);
    return typeof last === 'object' && last !== null ? [args.slice(0, -1), last as Fields] : [[...args], second];
  }
  if (second || !('query' in first)) return [first, second];
  const { query, ...others } = first;
  return query || Object.keys(others).length === 0 ? [others, { query }] : [first, undefined];
}
