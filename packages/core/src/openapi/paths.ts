import { listRouters, listRoutes, type MountedRoute, wholePatternOf } from '../inspection/listing.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Components, firstFreeName } from './components.js';
import { type JsonObject, SchemaConverter } from './converter.js';
import { chooseEndpoints, type Endpoint, endpointsOf, KNOWN_METHODS, routeLabelOf } from './endpoints.js';
import { OperationWriter } from './operation.js';
import { mapValues } from './subschemas.js';
import { formatTemplate, namesByShape } from './templates.js';

/** Builds the document's `paths`, and collects the problems for `x-truecast-problems`. */
export class PathsWriter {
  private readonly problems = new Map<string, { route: string; message: string }>();

  constructor(
    readonly components: Components,
    private readonly libraryOptions: JsonObject | undefined,
    private readonly isVersion32: boolean,
  ) {}

  converterFor(route: string, name = ''): SchemaConverter {
    const report = (message: string): void => void this.problems.set(`${route} ${message}`, { route, message });
    return new SchemaConverter(this.components, this.libraryOptions, name, report, this.isVersion32);
  }

  listProblems(): unknown[] | undefined {
    return this.problems.size > 0 ? [...this.problems.keys()].sort().map((key) => this.problems.get(key)) : undefined;
  }

  reportHostRouters(root: MountedRouter): void {
    for (const router of listRouters(root)) {
      for (const { kind, routes, patterns } of router.table.entries) {
        const steps =
          kind === 'mount' ? [] : routes.flatMap(({ steps, contract }) => (contract?.openapi === false ? [] : steps));
        const serverKind = steps
          .map(({ original }) => router.node.host.serverKind(original))
          .find((one) => one === 'router' || one === 'sub-app');
        const message = `The routes of ${router.node.host.name}'s own ${serverKind} there cannot be seen, so they are left out. Make it with truecast's Router.`;
        for (const pattern of serverKind ? patterns : [])
          this.converterFor(wholePatternOf({ router, pattern })).report(message);
      }
    }
  }

  pathsOf(root: MountedRouter, hasGlobalSecurity: boolean): JsonObject {
    const reporter = (mounted: MountedRoute): SchemaConverter['report'] =>
      this.converterFor(routeLabelOf(mounted)).report;
    const routes = listRoutes(root).filter(({ route }) => route.contract?.openapi !== false);
    const chosen = chooseEndpoints(
      routes.flatMap((mounted) => endpointsOf(mounted, reporter(mounted), this.isVersion32)),
      reporter,
    );
    const names = namesByShape(chosen.map(({ template }) => template));
    const parameterNamesOf = ({ template }: Endpoint): readonly string[] => names.get(template.shape) ?? [];
    const paths = new Map(
      chosen.map((one): [string, JsonObject] => [formatTemplate(one.template, parameterNamesOf(one)), {}]),
    );

    const routeNames = new Set(routes.map(({ route }) => route.name));
    const ids = new Set<string>();
    for (const endpoint of sortByLabel(chosen)) {
      const { mounted, template, method } = endpoint;
      const { name } = mounted.route;
      const id = name && firstFreeName(name, (other) => !ids.has(other) && (other === name || !routeNames.has(other)));
      if (id) ids.add(id);
      const operation = new OperationWriter(endpoint, this.converterFor(routeLabelOf(mounted), name));
      (paths.get(formatTemplate(template, parameterNamesOf(endpoint))) as JsonObject)[method] = operation.write(
        id,
        parameterNamesOf(endpoint),
        hasGlobalSecurity,
      );
    }
    const sortMethods = (item: JsonObject): JsonObject =>
      Object.fromEntries(
        KNOWN_METHODS.filter((method) => method in item).map((method) => [method.toLowerCase(), item[method]]),
      );
    return mapValues(Object.fromEntries(paths), sortMethods);
  }
}

/**
 * Sorts by pattern and method. When operations share a name, all but the first get an `operationId` with a suffix such
 * as `_2`. Sorting keeps that from depending on the order in which the routes were declared.
 */
function sortByLabel(endpoints: readonly Endpoint[]): Endpoint[] {
  return endpoints
    .map((endpoint) => ({
      endpoint,
      label: `${wholePatternOf(endpoint.mounted)} ${endpoint.mounted.route.methods}`,
    }))
    .sort((one, other) => (one.label < other.label ? -1 : one.label > other.label ? 1 : 0))
    .map(({ endpoint }) => endpoint);
}
