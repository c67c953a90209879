import {
  fieldsOf,
  type Inspector,
  isFile,
  isObject,
  listRouters,
  type OpenApiDocument,
  type OpenApiOptions,
} from '@truecast/core/internal';
import diff from 'microdiff';
import type { LoadedApp } from './find-app.js';
import { readJson } from './text-files.js';

type JsonObject = Record<string, unknown>;

const MAX_DIFFERENCES = 50;
const MAX_VALUE_LENGTH = 120;

/** The file's export called `openapi`, unless that is a router's method of the same name. */
export function openapiExport(exports: LoadedApp['exports']): object | undefined {
  const exported = exports.get('openapi');
  return typeof exported === 'object' && exported !== null ? exported : undefined;
}

/**
 * Builds the OpenAPI document. Top-level fields such as `info` come from the app's `openapi` export, or else from the
 * stored document, or else from package.json.
 */
export function documentOf(
  router: Inspector,
  { exports, apps, unseen }: LoadedApp,
  stored: JsonObject | undefined,
): OpenApiDocument {
  const { paths, components, 'x-truecast-problems': problems, ...fields } = stored ?? {};
  const { name = 'API', version = '0.0.0' } = isFile('package.json') ? readJson('package.json') : {};
  const exported = openapiExport(exports);
  if (exported && 'openapi' in exported && 'paths' in exported) return JSON.parse(JSON.stringify(exported));

  const options = exported ?? { info: { title: name, version }, ...fields };
  const document = router.methods().openapi(options as OpenApiOptions);
  if (stored && !exported) keepHandWrittenComponents(document, stored);
  if (apps.size > 0)
    stripMountPrefix(
      document,
      listRouters(router.root).map(({ basePattern }) => basePattern),
    );
  if (apps.size > 0 && unseen.length > 0) {
    const message = 'It is of a part of the app, as the place of some routers cannot be seen.';
    document['x-truecast-problems'] = [...(document['x-truecast-problems'] ?? []), { route: 'The document', message }];
  }
  return document;
}

/**
 * Copies hand-written components from the stored document. A component counts as hand-written if no stored path refers
 * to it. Components that the new paths refer to are kept too.
 */
function keepHandWrittenComponents(document: OpenApiDocument, stored: JsonObject): void {
  const components = fieldsOf(stored.components);
  const [before, now] = [
    referencedComponents(stored.paths, components),
    referencedComponents(document.paths, components),
  ];
  for (const [section, members] of Object.entries(components)) {
    const isKept = ([name]: [string, unknown]): boolean =>
      !before.has(`${section}/${name}`) || now.has(`${section}/${name}`);
    const kept = Object.entries(fieldsOf(members)).filter(isKept);
    if (kept.length === 0) continue;
    const own = { ...Object.fromEntries(kept), ...document.components?.[section] };
    document.components = { ...document.components, [section]: own };
  }
}

/** Returns the components that `paths` refer to, directly or through other components, as in `schemas/User`. */
function referencedComponents(paths: unknown, components: JsonObject): Set<string> {
  const referencesIn = (value: unknown): string[] =>
    Array.from(JSON.stringify(value ?? '').matchAll(/"#\/components\/(\w+\/[\w.-]+)/g), ([, name]) => name as string);
  const used = new Set(referencesIn(paths));
  for (const one of used) {
    const [section = '', name = ''] = one.split('/');
    for (const other of referencesIn(fieldsOf(components[section])[name])) used.add(other);
  }
  return used;
}

/**
 * If every URL in `servers` ends with a mount path such as `/api`, removes that prefix from the paths under it. Paths
 * outside the mount get their own `servers`, without the prefix.
 */
function stripMountPrefix(document: OpenApiDocument, mounts: readonly string[]): void {
  const servers: JsonObject[] = Array.isArray(document.servers) ? document.servers : [];
  const urlOf = ({ url }: JsonObject): string => String(url).replace(/\/$/, '');
  const [mount] = mounts
    .filter((one) => one !== '' && servers.length > 0 && servers.every((server) => urlOf(server).endsWith(one)))
    .sort((one, other) => other.length - one.length);
  if (mount === undefined) return;
  const outside = servers.map((server) => ({ ...server, url: urlOf(server).slice(0, -mount.length) || '/' }));
  const entries = Object.entries(document.paths);
  const isUnder = (path: string): boolean => `${path}/`.startsWith(`${mount}/`);
  const moved = entries.map(([path, item]) =>
    isUnder(path) ? [path.slice(mount.length) || '/', item] : [path, { servers: outside, ...item }],
  );
  // If two paths now collide, as `/api/users` and `/users` would, keep the paths and strip the prefix from `servers`.
  if (new Set(moved.map(([path]) => path)).size < moved.length) document.servers = outside;
  else document.paths = Object.fromEntries(moved);
}

/** Returns a `-` or `+` line for each value that differs between two documents. Key order is ignored. */
export function differences(stored: unknown, fresh: unknown): string[] {
  const lineOf = (sign: string, path: readonly unknown[], value: unknown): string => {
    const text = JSON.stringify(value);
    return `${sign} ${path.join(' ')}: ${text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text}`;
  };
  const lines = diff(withoutPrototypes(stored), withoutPrototypes(fresh)).flatMap((change) => [
    ...('oldValue' in change ? [lineOf('-', change.path, change.oldValue)] : []),
    ...('value' in change ? [lineOf('+', change.path, change.value)] : []),
  ]);
  const more = lines.length - MAX_DIFFERENCES;
  return more > 0 ? [...lines.slice(0, MAX_DIFFERENCES), `and ${more} more lines`] : lines;
}

/** microdiff would miss a new field called `constructor`, since every object inherits one. */
function withoutPrototypes(document: unknown): JsonObject {
  return JSON.parse(JSON.stringify(document), (_key, value) =>
    isObject(value) && !Array.isArray(value) ? Object.setPrototypeOf(value, null) : value,
  );
}
