import type { Explanation, RouteInfo } from '../api/inspection.js';
import { argumentError } from '../argument-error.js';
import { readMethod } from '../matching/options.js';
import { isForAll } from '../table/groups.js';
import { wholePattern } from '../table/labels.js';
import { formatSource } from '../table/source.js';
import { beforeLastHandler, lastHandler } from '../table/step.js';
import type { Table } from '../table/table.js';
import { approachOf, isNamed } from './approach.js';
import { baseOf, type Listed, listTables, patternOf } from './listing.js';
import { rehearse } from './rehearsal.js';

/** A guard, or a group with no routes. */
export interface GuardInfo {
  kind: 'guard' | 'group';
  prefix: string;
  except: string[];
  middleware: string[];
  source: string;
}

export function describeRoute(listed: Listed): RouteInfo {
  const { route, trail } = listed;
  const [first = [], ...others] = route.methods.map((method) =>
    approachOf(listed, method).filter(({ isSure }) => isSure),
  );
  const always = first.filter(({ step }) =>
    others.every((passed) => passed.some((one) => one.step.call === step.call)),
  );
  return {
    methods: [...route.methods],
    pattern: patternOf(listed),
    name: route.name,
    groups: trail.flatMap(({ form }, at) =>
      form.entry.groups.map(({ spec }) => wholePattern(baseOf(trail.slice(0, at)), spec.text)),
    ),
    middleware: always.map(({ step }) => step.name),
    handler: (lastHandler(route.steps) ?? route.steps[0])?.name ?? 'none',
    source: formatSource(route.source),
  };
}

export function describeGuards(top: Table): GuardInfo[] {
  return listTables(top).flatMap(({ table, above }) => {
    const base = baseOf(above);
    return table.groups.all
      .filter((group) => !group.mount && isForAll(group))
      .map(({ spec }) => ({
        kind: spec.isGuard ? ('guard' as const) : ('group' as const),
        prefix: wholePattern(base, spec.text),
        except: spec.except.map(
          ({ method, pattern }) => `${method === '*' ? '' : `${method} `}${wholePattern(base, pattern.text)}`,
        ),
        middleware: spec.steps.map(({ name }) => name),
        source: formatSource(spec.source),
      }));
  });
}

export function explain(table: Table, method: string, target: string): Explanation {
  const readable = readMethod(method);
  if (typeof target !== 'string') throw argumentError('The target', "a path such as '/users/7'", target);
  const explanation: Explanation = { route: null, captures: {}, middleware: [], alsoMatched: [] };
  for (const { steps, listed, captures } of rehearse(table, readable, target)) {
    if (explanation.route) {
      if (listed) explanation.alsoMatched.push(describeRoute(listed));
      continue;
    }
    const before = listed ? beforeLastHandler(steps) : steps;
    for (const step of before) if (isNamed(step)) explanation.middleware.push(step.name);
    if (listed) Object.assign(explanation, { route: describeRoute(listed), captures: { ...captures } });
  }
  return explanation;
}
