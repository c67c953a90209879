import { isRegExp } from 'node:util/types';
import type { RouteOptions } from '../../api/options.js';
import { argumentError } from '../../matcher/argument-error.js';
import { prefixVariants } from '../../matcher/pattern/variants.js';
import { hasInputSchemas, hasResponses } from '../../schemas/contract.js';
import { isSchema } from '../../schemas/schema.js';
import { type Entry, type PatternSpec, plainRoute, type Route } from '../table/entry.js';
import type { GroupSpec } from '../table/group.js';
import type { HostTraits } from '../table/host-traits.js';
import { routeLabel } from '../table/labels.js';
import type { RouterKindTraits } from '../table/matching-rules.js';
import { ALL_METHODS } from '../table/methods.js';
import { RouterNeeds } from '../table/needs.js';
import { Has, nodeOf, RouterNode } from '../table/router-node.js';
import type { RouterSettings } from '../table/settings.js';
import { formatSource, type Source } from '../table/source.js';
import { type Callable, lastHandler, makeStep, NO_STEPS, type Role, type Step } from '../table/step.js';
import { type EntrySpec, Table } from '../table/table.js';
import { Grouping } from './grouping.js';
import { isModuleFile, Modules } from './modules.js';
import { readNeeds, readNeedsOption } from './needs.js';
import { readPatterns } from './patterns.js';
import { demoteLastHandlers, isErrorHandler } from './read-step.js';
import {
  checkParams,
  endsWithGate,
  gateAtEndError,
  isOptions,
  readContract,
  refuseGateAfterHandler,
  withContract,
} from './route-options.js';

const NO_OPTIONS: RouteOptions = {};

/**
 * Adds the calls on a `truecastRouter()`, such as `get()` and `use()`, to its table. A wrong argument adds nothing.
 * `scopeGroup` is the group whose scope the method was called on, or null for the router itself.
 */
export class Declarations extends RouterNode {
  readonly table: Table;
  readonly grouping: Grouping;
  /** Set with `onProblem: 'throw'`, and called before a route is added. */
  checkRoute: ((entry: Entry, route: Route) => void) | undefined;
  private readonly modules: Modules;

  constructor(host: HostTraits, routerKind: RouterKindTraits, settings: RouterSettings) {
    super(host);
    this.table = new Table(settings, routerKind);
    this.modules = new Modules(settings, host, () => this.mark(Has.Modules));
    this.grouping = new Grouping(this, this.modules);
  }

  route(
    scopeGroup: GroupSpec | null,
    methods: readonly string[],
    pattern: unknown,
    args: unknown[],
    source: Source,
  ): void {
    refuseLeadingName(methods, pattern, args);
    this.chain(scopeGroup, pattern)(methods, args, source, false);
  }

  /**
   * Implements `route(pattern)`. The function that it returns is called for each `.get()`, `.post()` or the like on the
   * result. The first such call adds the entry to the table, and later ones add to that entry.
   */
  chain(
    scopeGroup: GroupSpec | null,
    pattern: unknown,
  ): (methods: readonly string[], args: unknown[], source: Source, isAll: boolean) => void {
    const { table } = this;
    const patterns = readPatterns(pattern, false, table);
    const group = this.grouping.current(scopeGroup);
    let added: Entry | undefined;
    return (methods, args, source, isAll) => {
      const label = (): string => routeLabel(methods, textOf(patterns));
      const route = this.readRoute(methods, patterns, args, source, isAll, label, this.neededIn(group));
      table.checkInside(patterns, group, label);
      const entry = added ?? table.entryFor({ kind: 'route', patterns, routes: [route], group });
      this.checkRoute?.(entry, route);
      if (added && lastHandler(route.steps)) demoteLastHandlers(added.routes, this.host);
      if (added) table.addRoute(added, route);
      else added = table.add(entry);
      this.declared();
    };
  }

  use(scopeGroup: GroupSpec | null, args: unknown[], source: Source): void {
    const { table } = this;
    const group = this.grouping.current(scopeGroup);
    const [first] = [args[0]].flat(Infinity);
    const hasPrefix = typeof first === 'string' || isRegExp(first);
    const stripsPrefix = hasPrefix || !group;
    const patterns = stripsPrefix ? readPatterns(hasPrefix ? args[0] : '/', true, table) : [this.prefixOf(group)];
    const label = (): string => `use(${hasPrefix ? textOf(patterns) : ''})`;
    const values = args.slice(hasPrefix ? 1 : 0).flat(Infinity);
    if (values.length === 0) {
      const fix =
        typeof args[0] === 'string'
          ? `A string as the first argument is the prefix. For a module, write use('/', '${args[0]}')`
          : '';
      throw new TypeError(`${label()} needs middleware or a router to use${fix && `. ${fix}`}`);
    }
    if (hasPrefix) table.checkInside(patterns, group, label);

    const specs = values.map((given, at): EntrySpec => {
      const value = this.host.wrapHostRouter?.(given) ?? given;
      const mounted = nodeOf(value);
      const objection = mounted && this.whyCannotMount(mounted);
      if (objection) throw new TypeError(objection);
      const place = `index ${at} of ${label()}`;
      const step = mounted
        ? makeStep('mount', 'router', value as Callable)
        : this.modules.read(value, 'use', () => `The entry at ${place}`, place);
      const needs = step.kind === 'error-handler' ? NO_STEPS : this.neededIn(group);
      const route = plainRoute([step], source, ALL_METHODS, needs);
      return { kind: mounted ? 'mount' : 'middleware', patterns, routes: [route], group, stripsPrefix };
    });
    const mountsBeforeArray = Array.isArray(args.at(-1)) && specs.some(({ kind }) => kind === 'mount');
    if (mountsBeforeArray && endsWithGate(specs.flatMap(({ routes }) => routes[0]?.steps ?? [])))
      throw gateAtEndError(label());
    const entries = specs.map((spec) => table.add(table.entryFor(spec)));
    for (const entry of entries) this.register(entry);
    this.declared(entries);
  }

  param(given: unknown, callback: unknown): void {
    const names = [given].flat();
    if (names.length === 0 || !names.every((name) => typeof name === 'string' && /^\w+$/.test(name))) {
      throw argumentError('The name of param()', "that of a capture, such as 'id', or an array of them", given);
    }
    if (typeof callback !== 'function') throw argumentError(`The callback of param(${given})`, 'a function', callback);
    for (const name of names as string[]) this.addParam(name, callback as Callable);
  }

  addNeeds(scopeGroup: GroupSpec | null, gates: unknown[], source: Source): void {
    const steps = readNeeds(gates.flat(), this.modules, 'needs()');
    this.needs ??= new RouterNeeds();
    this.needs.calls.push({ steps, scopeGroup, source, isUsed: false });
    this.declared();
  }

  private neededIn(group: GroupSpec | null): readonly Step[] {
    return this.needs?.use(group) ?? NO_STEPS;
  }

  private readRoute(
    methods: readonly string[],
    patterns: readonly PatternSpec[],
    args: unknown[],
    source: Source,
    isAll: boolean,
    label: () => string,
    needed: readonly Step[],
  ): Route {
    const options = isOptions(args[0]) && !isSchema(args[0]) ? args[0] : NO_OPTIONS;
    const contract = options === NO_OPTIONS ? null : readContract(options);
    const given = options === NO_OPTIONS ? args : args.slice(1);
    const values = given.some(Array.isArray) ? given.flat(Infinity) : given;
    if (values.length === 0) throw new TypeError(`${label()} has no handler`);

    const last = values.findLastIndex((value) => !isErrorHandler(value, this.host));
    const steps = values.map((value, at) => {
      const role: Role = at < last ? 'before-handler' : isAll ? 'undecided' : 'handler';
      const place = (): string => `index ${at} of ${label()}`;
      if (isSchema(value)) throw new TypeError(`${label()} is given a schema as a handler. Write { body: schema }`);
      // Validation is inserted before the route's last handler. A module given by name is not loaded yet, so it is
      // assumed to be that handler. If it proved to be an error handler, the real one would run before validation.
      const mustHandle = at === last && !isAll && hasInputSchemas(contract);
      return this.modules.read(
        value,
        role,
        () => `The handler at ${place()}`,
        role === 'handler' ? '' : place(),
        mustHandle,
      );
    });

    refuseGateAfterHandler({ methods, steps }, label);

    const { name, public: isPublic = false } = options;
    const namedEntry = name === undefined ? undefined : this.table.named?.get(name);
    const namesake = namedEntry?.routes.find((route) => route.name === name);
    if (namedEntry && namesake) {
      const other = `${routeLabel(namesake.methods, textOf(namedEntry.patterns))} (${formatSource(namesake.source)})`;
      throw new Error(`${label()} cannot be named ${JSON.stringify(name)}, because ${other} is. Choose another name`);
    }
    checkParams(contract, patterns, label);
    if (hasResponses(contract)) this.host.prepareReplies?.();
    const own = readNeedsOption(options, this.host, this.modules);
    const needs = own.length > 0 ? [...needed, ...own] : needed;
    return { methods, name, isPublic, contract, needs, steps: withContract(steps, contract), source };
  }

  private prefixOf({ prefix, text }: GroupSpec): PatternSpec {
    const variants = prefixVariants(prefix, this.table.settings);
    return { text, parsed: prefix, variants, listedVariants: variants, matchPath: null };
  }
}

function textOf(patterns: readonly PatternSpec[]): string {
  return patterns.map(({ text }) => text).join(', ');
}

/**
 * Throws a helpful error for `get('name', '/path', handler)`, which is @koa/router's order of arguments. Without this,
 * `/path` would be taken for the name of a module, and reported as a missing file.
 */
function refuseLeadingName(methods: readonly string[], name: unknown, [path, ...handlers]: unknown[]): void {
  if (typeof name !== 'string' || name.startsWith('/') || handlers.length === 0) return;
  if (!isRegExp(path) && (typeof path !== 'string' || !path.startsWith('/') || isModuleFile(path))) return;
  const verb = methods === ALL_METHODS ? 'all' : methods[0]?.toLowerCase();
  const pattern = typeof path === 'string' ? `'${path}'` : path;
  throw new TypeError(
    `A route's pattern comes first, and its name goes in the options. Write this instead: ${verb}(${pattern}, { name: '${name}' }, handler)`,
  );
}
