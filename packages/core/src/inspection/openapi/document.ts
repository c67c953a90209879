import type { OpenApiDocument, OpenApiOptions } from '../../api/inspection.js';
import { argumentError } from '../../argument-error.js';
import { shapesOf } from '../../comparing/compare.js';
import { ANY_METHOD } from '../../matching/mask.js';
import { End } from '../../pattern/variants.js';
import type { Branch } from '../../planning/branch.js';
import { type Route, routesFor } from '../../table/entry.js';
import { routeLabel } from '../../table/labels.js';
import { type Listed, listRoutes, patternOf } from '../listing.js';
import { hiderOf, passesOn } from '../unreachable.js';
import { Components, firstFree } from './components.js';
import { merged, Operation } from './operation.js';
import { namesFor, type Template, templatesOf } from './templates.js';

const KNOWN_METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE'];
/** What a route for any method is listed under. */
const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

interface Candidate {
  readonly listed: Listed;
  readonly template: Template;
  readonly method: string;
}

/** An OpenAPI 3.1 document of a table and of those mounted in it. It names no file, so it is the same on any machine. */
export function writeDocument(top: Branch, options: OpenApiOptions): OpenApiDocument {
  const { libraryOptions, info, components: given, paths: givenPaths, ...fields } = Object(options) as OpenApiOptions;
  if (typeof info?.title !== 'string' || typeof info.version !== 'string') {
    throw argumentError(
      'The info of openapi()',
      "a title and a version, as in { info: { title: 'Notes', version: '1' } }",
      info,
    );
  }
  const problems = new Map<string, { route: string; message: string }>();
  const reporter =
    (listed: Listed) =>
    (message: string): void => {
      const route = labelOf(listed);
      problems.set(`${route} ${message}`, { route, message });
    };
  const components = new Components(given as OpenApiDocument['components'], libraryOptions);
  const routes = listRoutes(top).filter(({ route }) => route.contract?.openapi !== false);
  const chosen = choose(
    routes.flatMap((listed) => candidatesOf(listed, reporter(listed))),
    reporter,
  );

  const paths: OpenApiDocument['paths'] = {};
  const namesByShape = new Map<string, readonly string[]>();
  const routeNames = new Set(routes.map(({ route }) => route.name));
  const ids = new Set<string>();
  for (const { listed, template, method } of chosen) {
    const names = namesByShape.get(template.shape) ?? namesFor(template);
    namesByShape.set(template.shape, names);
    const { name } = listed.route;
    const id = name && firstFree(name, (other) => !ids.has(other) && (other === name || !routeNames.has(other)));
    if (id) ids.add(id);
    const operation = new Operation(listed, method, template, components, reporter(listed)).write(id, names);
    const left = [...names];
    const path = template.shape.replaceAll('{}', () => `{${left.shift()}}`);
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
  }

  const document = {
    openapi: '3.1.0',
    info,
    ...fields,
    paths: merged(paths, Object(givenPaths)),
    components: components.toJSON(),
    'x-truecast-problems': problems.size > 0 ? [...problems.values()] : undefined,
  };
  // A copy, so that editing it changes no route's options.
  return JSON.parse(JSON.stringify(document));
}

function candidatesOf(listed: Listed, report: (message: string) => void): Candidate[] {
  const { route, form } = listed;
  const isAny = route.methods[0] === ANY_METHOD;
  // In a chain, `all` is middleware for the verbs beside it, and of two for one verb the last has the handler.
  const isOwn = (method: string): boolean =>
    routesFor(form.entry, method).findLast((other) => isAny || !isForAny(other)) === route;
  if (isAny && !form.entry.routes.every(isForAny)) return [];
  const unknown = isAny ? [] : route.methods.filter((method) => !KNOWN_METHODS.includes(method));
  if (unknown.length > 0) report(`OpenAPI 3.1 has no method ${unknown.join(' or ')}, so that is left out.`);
  const methods = (isAny ? USUAL_METHODS : route.methods).filter(
    (method) => !unknown.includes(method) && isOwn(method),
  );
  return templatesOf(listed, report).flatMap((template) => methods.map((method) => ({ listed, template, method })));
}

/** One route for each path and method: the first that a request would stop at. */
function choose(
  candidates: readonly Candidate[],
  reporter: (listed: Listed) => (message: string) => void,
): Candidate[] {
  const chosen = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const { listed, template, method } = candidate;
    const { variant } = template;
    const ends = variant.rest ? variant.ends : variant.ends & End.Bare || variant.ends;
    const hiders = shapesOf([{ ...variant, ends }]).map((shape) => hiderOf(listed, method, shape));
    const hider = hiders.includes(undefined) ? undefined : hiders[0];
    if (hider && !passesOn(hider)) {
      reporter(listed)(`It is unreachable for ${method}, because ${labelOf(hider)} comes first, so that is left out.`);
      continue;
    }
    const key = `${method} ${template.shape}`;
    const first = chosen.get(key);
    // A route for any method that takes `next` is middleware, where another has its path.
    const givesWay = first && isForAny(first.listed.route) && passesOn(first.listed);
    if (first && !givesWay) {
      reporter(listed)(
        `It has the same path template as ${labelOf(first.listed)}, which is listed in its place for ${method}.`,
      );
      continue;
    }
    if (hider && !isForAny(hider.route)) reporter(listed)(`It is unreachable unless ${labelOf(hider)} calls next().`);
    chosen.set(key, candidate);
  }
  return [...chosen.values()];
}

function isForAny({ methods }: Route): boolean {
  return methods[0] === ANY_METHOD;
}

function labelOf(listed: Listed): string {
  return routeLabel(listed.route.methods, patternOf(listed));
}
