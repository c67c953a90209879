import type { OpenApiDocument, OpenApiOptions } from '../api/inspection.js';
import { isFile } from '../declaring/modules.js';
import type { Inspector } from '../inspection/inspector.js';
import { type App, readJson } from './load.js';

const MOST_DIFFERENCES = 50;
const VALUE_LENGTH = 120;

/** The top-level fields come from the app's export `openapi`, or else from the stored document, or from package.json. */
export function documentOf(router: Inspector, { exports }: App, stored: object | undefined): OpenApiDocument {
  const { paths, components, 'x-truecast-problems': problems, ...fields }: Record<string, unknown> = { ...stored };
  const { name = 'API', version = '0.0.0' } = isFile('package.json') ? readJson('package.json') : {};
  const exported = exports.get('openapi');
  const isOptions = typeof exported === 'object' && exported !== null;
  if (isOptions && 'openapi' in exported && 'paths' in exported) return JSON.parse(JSON.stringify(exported));
  return router
    .methods()
    .openapi((isOptions ? exported : { info: { title: name, version }, ...fields }) as OpenApiOptions);
}

/** A line for each place at which the stored document is not the one that the routes give. The order of keys is free. */
export function differences(stored: unknown, fresh: unknown): string[] {
  const lines: string[] = [];
  const show = (value: unknown): string => {
    const text = JSON.stringify(value);
    return text.length > VALUE_LENGTH ? `${text.slice(0, VALUE_LENGTH)}…` : text;
  };
  const compare = (old: unknown, now: unknown, place: readonly string[]): void => {
    if (Object(old) === old && Object(now) === now && Array.isArray(old) === Array.isArray(now)) {
      const own = (value: unknown, key: string): unknown =>
        Object.hasOwn(value as object, key) ? Object(value)[key] : undefined;
      for (const key of new Set([...Object.keys(old as object), ...Object.keys(now as object)])) {
        compare(own(old, key), own(now, key), [...place, key]);
      }
    } else if (old !== now) {
      if (old !== undefined) lines.push(`- ${place.join(' ')}: ${show(old)}`);
      if (now !== undefined) lines.push(`+ ${place.join(' ')}: ${show(now)}`);
    }
  };
  compare(stored, fresh, []);
  const more = lines.length - MOST_DIFFERENCES;
  return more > 0 ? [...lines.slice(0, MOST_DIFFERENCES), `and ${more} more lines`] : lines;
}
