import {
  formatSource,
  listRouters,
  type MountedRouter,
  runsForEveryRequest,
  wholePattern,
} from '@truecast/core/internal';

/** A guard, or a group with no routes. */
export interface GuardInfo {
  kind: 'guard' | 'group';
  prefix: string;
  except: string[];
  middleware: string[];
  source: string;
}

export function describeGuards(root: MountedRouter): GuardInfo[] {
  return listRouters(root).flatMap(({ table, basePattern }) =>
    table.allGroups.filter(runsForEveryRequest).map(({ spec }) => ({
      kind: spec.isGuard ? ('guard' as const) : ('group' as const),
      prefix: wholePattern(basePattern, spec.text),
      except: spec.except.map(
        ({ method, pattern }) => `${method === '*' ? '' : `${method} `}${wholePattern(basePattern, pattern.text)}`,
      ),
      middleware: spec.steps.map(({ name }) => name),
      source: formatSource(spec.source),
    })),
  );
}
