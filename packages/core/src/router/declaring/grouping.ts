import type { GuardOptions } from '../../api/options.js';
import { argumentError, checkOptionNames } from '../../matcher/argument-error.js';
import { ANY_METHOD } from '../../matcher/matching/mask.js';
import { readMethod } from '../../matcher/matching/options.js';
import { parsePattern } from '../../matcher/pattern/parse.js';
import { isThenable } from '../../schemas/maybe-promise.js';
import type { Exception } from '../table/exceptions.js';
import { type GroupSpec, isWithin } from '../table/group.js';
import type { RouterNode } from '../table/router-node.js';
import type { Source } from '../table/source.js';
import { NO_STEPS, type Step } from '../table/step.js';
import type { Modules } from './modules.js';
import { parseAfterPrefix } from './patterns.js';

/** Declares one router's groups and guards, and knows which group a declaration falls in. */
export class Grouping {
  /** The groups whose `define` callback is running now, outermost first. */
  private readonly open: GroupSpec[] = [];

  constructor(
    private readonly node: RouterNode,
    private readonly modules: Modules,
  ) {}

  /**
   * The group that a route declared now belongs to: the innermost one whose callback is running. For a call on a
   * group's own object, as in `admin.get(…)`, that group is `scopeGroup`, and only it or a group inside it counts.
   */
  current(scopeGroup: GroupSpec | null): GroupSpec | null {
    return this.open.findLast((group) => !scopeGroup || isWithin(group, scopeGroup)) ?? scopeGroup;
  }

  /** Implements `group(prefix, define, middleware)`. `scopeOf` makes the object that is passed to `define`. */
  group(scopeGroup: GroupSpec | null, args: unknown[], source: Source, scopeOf: (group: GroupSpec) => object): void {
    // An explicit `undefined` is rejected, as it usually comes from a failed import.
    const [prefix, define, middleware, ...extra] = args.length > 2 ? args : [args[0], args[1], []];
    // Ignoring an extra argument would silently drop middleware that was meant to guard the group.
    if (extra.length > 0) throw new TypeError(`The group ${prefix} takes all its middleware in one array`);
    if (typeof define !== 'function') {
      const fix = 'The order is group(prefix, callback, middleware), with () => {} for a group with no routes';
      throw argumentError(`The callback of the group ${prefix}`, 'a function', define, fix);
    }
    // An async `define` is rejected before it is called, as routes added after its first `await` would be unguarded.
    if (define.constructor.name === 'AsyncFunction') throw asyncDefineError(prefix);

    const group = this.add(scopeGroup, 'group', prefix as string, middleware, [], source);
    this.open.push(group);
    try {
      const result: unknown = define(scopeOf(group));
      if (!isThenable(result)) return;
      result.then(undefined, () => {});
      throw asyncDefineError(prefix);
    } catch (error) {
      // If the app catches this error, the group stays declared, perhaps with no routes. A group with no routes runs
      // for every request under its prefix, even for other groups' routes, so mark this one as having some.
      this.node.table.markNotEmpty(group);
      this.node.changed();
      throw error;
    } finally {
      this.open.pop();
    }
  }

  /** Implements `guard(prefix, middleware, options)`. */
  guard(scopeGroup: GroupSpec | null, args: unknown[], source: Source): void {
    const [prefix, middleware, options = {}, ...extra] = args;
    if (extra.length > 0 || typeof options === 'function' || Array.isArray(options)) {
      throw new TypeError(
        `The guard ${prefix} takes all its middleware in one array: guard(prefix, [one, other], options)`,
      );
    }
    checkOptionNames(`The options of the guard ${prefix}`, options, ['except']);
    if (Array.isArray(middleware) && middleware.length === 0) {
      throw argumentError(`The middleware of the guard ${prefix}`, 'at least one gate or middleware', middleware);
    }
    const except = readExceptions((options as GuardOptions).except ?? [], prefix as string);
    this.add(scopeGroup, 'guard', prefix as string, middleware, except, source);
  }

  private add(
    scopeGroup: GroupSpec | null,
    kind: 'group' | 'guard',
    text: string,
    middleware: unknown,
    except: GroupSpec['except'],
    source: Source,
  ): GroupSpec {
    if (/^[A-Z]+ +\//.test(text))
      throw argumentError(`The prefix of a ${kind}`, 'a path', text, "For one method, use its routes' option needs");
    const prefix = parseAfterPrefix(text, this.node.table.settings);
    if (!Array.isArray(middleware)) {
      const fix = middleware === undefined ? 'Check the name that it is imported by' : 'Put it in [brackets]';
      throw argumentError(`The middleware of the ${kind} ${text}`, 'an array', middleware, fix);
    }
    // Unlike `map`, `Array.from` visits the holes of a sparse array, so `[a, , b]` is rejected.
    const steps = Array.from(middleware, (value, at): Step => {
      const place = `index ${at} of the ${kind} ${text}`;
      return this.modules.read(value, 'group', () => `The middleware at ${place}`, place);
    });
    const parent = this.current(scopeGroup);
    const needs = (steps.length > 0 && this.node.needs?.use(parent)) || NO_STEPS;
    const isGuard = kind === 'guard';
    const spec = { prefix, base: [], text, steps, needs, parent, isGuard, except, source, isEmpty: true };
    this.node.declared([], [this.node.addGroup(spec)]);
    return spec;
  }
}

function asyncDefineError(prefix: unknown): TypeError {
  return new TypeError(
    `The callback of the group ${prefix} returns a promise, so routes added after an await would be left unguarded. ` +
      'Await before calling group(), or keep the scope and add routes through it later',
  );
}

function readExceptions(given: unknown, prefix: string): Exception[] {
  return Array.from(Array.isArray(given) ? given : [given], (text: unknown) => {
    if (typeof text !== 'string') {
      throw argumentError(`An exception of the guard ${prefix}`, "a string such as 'POST /api/login'", text);
    }
    const [, method = ANY_METHOD, pattern = text] = /^([^\s/]+) +(.*)$/s.exec(text) ?? [];
    return { text, method: readMethod(method), pattern: parsePattern(pattern) };
  });
}
