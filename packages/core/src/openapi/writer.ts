import { listRouters, listRoutes, type MountedRoute, wholePatternOf } from '../inspection/listing.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Candidate, candidatesOf, choose, KNOWN_METHODS, labelOf } from './candidates.js';
import { type Components, firstFree } from './components.js';
import { Converter, type Fields } from './converter.js';
import { Operation } from './operation.js';
import { mapValues } from './rewrite.js';
import { namesByShape, pathOf } from './templates.js';

/** Writes the operations, and gathers what the document cannot say. */
export class Writer {
  private readonly problems = new Map<string, { route: string; message: string }>();

  constructor(
    readonly components: Components,
    private readonly libraryOptions: Fields | undefined,
  ) {}

  converterFor(route: string, name = ''): Converter {
    const report = (message: string): void => void this.problems.set(`${route} ${message}`, { route, message });
    return new Converter(this.components, this.libraryOptions, name, report);
  }

  listProblems(): unknown[] | undefined {
    return this.problems.size > 0 ? [...this.problems.keys()].sort().map((key) => this.problems.get(key)) : undefined;
  }

  reportHostRouters(root: MountedRouter): void {
    for (const router of listRouters(root)) {
      for (const { kind, routes, patterns } of router.table.entries) {
        const steps =
          kind === 'mount' ? [] : routes.flatMap(({ steps, contract }) => (contract?.openapi === false ? [] : steps));
        const found = steps
          .map(({ original: written }) => router.node.host.serverKind(written))
          .find((one) => one && one !== 'file server');
        const message = `The routes of ${router.node.host.name}'s own ${found} there cannot be seen, so they are left out. Make it with truecast's Router.`;
        for (const pattern of found ? patterns : [])
          this.converterFor(wholePatternOf({ router, pattern })).report(message);
      }
    }
  }

  pathsOf(root: MountedRouter, hasGlobalSecurity: boolean): Fields {
    const reporter = (mounted: MountedRoute): Converter['report'] => this.converterFor(labelOf(mounted)).report;
    const routes = listRoutes(root).filter(({ route }) => route.contract?.openapi !== false);
    const chosen = choose(
      routes.flatMap((mounted) => candidatesOf(mounted, reporter(mounted))),
      reporter,
    );
    const names = namesByShape(chosen.map(({ template }) => template));
    const namesOf = ({ template }: Candidate): readonly string[] => names.get(template.shape) ?? [];
    const paths = new Map(chosen.map((one): [string, Fields] => [pathOf(one.template, namesOf(one)), {}]));

    const routeNames = new Set(routes.map(({ route }) => route.name));
    const ids = new Set<string>();
    for (const candidate of byLabel(chosen)) {
      const { mounted, template, method } = candidate;
      const { name } = mounted.route;
      const id = name && firstFree(name, (other) => !ids.has(other) && (other === name || !routeNames.has(other)));
      if (id) ids.add(id);
      const operation = new Operation(candidate, this.converterFor(labelOf(mounted), name));
      (paths.get(pathOf(template, namesOf(candidate))) as Fields)[method] = operation.write(
        id,
        namesOf(candidate),
        hasGlobalSecurity,
      );
    }
    const inOrder = (item: Fields): Fields =>
      Object.fromEntries(
        KNOWN_METHODS.filter((method) => method in item).map((method) => [method.toLowerCase(), item[method]]),
      );
    return mapValues(Object.fromEntries(paths), inOrder);
  }
}

/** Where two things want one name, the first gets it. So they go in an order that is not that of their declaration. */
function byLabel(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .map((candidate) => ({
      candidate,
      label: `${wholePatternOf(candidate.mounted)} ${candidate.mounted.route.methods}`,
    }))
    .sort((one, other) => (one.label < other.label ? -1 : one.label > other.label ? 1 : 0))
    .map(({ candidate }) => candidate);
}
