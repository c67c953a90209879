// Warnings and notices about the parts of an app that the CLI could not read.

import type { Inspector } from '../inspector.js';
import { formatSource } from '../router/table/source.js';
import type { DeclaredRoute } from './host-reader.js';
import { forTerminal } from './report.js';
import type { RouterTreeReader } from './router-tree.js';

export interface UnseenProblem {
  readonly kind: 'unseen';
  readonly level: 'warning' | 'notice';
  readonly pattern: string;
  readonly message: string;
}

/**
 * Reports routes whose router was not found in the app. It is a warning if the app's own code declared any of them, and
 * otherwise a notice, as they may be a framework's.
 */
export function unmountedRouteProblems(unmounted: readonly DeclaredRoute[]): UnseenProblem[] {
  const own = unmounted.find(({ source }) => source.stack !== undefined);
  const example = own ?? unmounted[0];
  if (!example) return [];
  const message =
    `This is only a part of the app. It leaves out ${unmounted.length === 1 ? 'a route' : `${unmounted.length} routes`}, ` +
    `such as ${example.pattern} (${formatSource(example.source)}), whose router is either never mounted or called by a ` +
    'function that cannot be seen into. Give that router to use() itself.';
  return [{ kind: 'unseen', level: own ? 'warning' : 'notice', pattern: example.pattern, message }];
}

export function hostRouteProblems([example]: readonly DeclaredRoute[]): UnseenProblem[] {
  if (!example) return [];
  const message =
    "This is only of truecast's router, as the file exports that. It leaves out the host's own routes, such as " +
    `${example.pattern} (${formatSource(example.source)}). For the whole app, name the file that starts it.`;
  return [{ kind: 'unseen', level: 'notice', pattern: example.pattern, message }];
}

export function unmountedRouterProblem({ source }: Inspector): UnseenProblem {
  const message =
    `A router (${source}) is looked at apart from the app, as it is either never mounted or called by a function ` +
    'that cannot be seen into.';
  return { kind: 'unseen', level: 'notice', pattern: '/', message };
}

export function otherRouterProblems(others: RouterTreeReader['others']): UnseenProblem[] {
  return [...new Map(others.map((one) => [one.label, one])).values()].map(({ label, pattern, source }) => {
    const message = `This is only a part of the app. What ${label} (${formatSource(source)}) answers cannot be seen.`;
    return { kind: 'unseen', level: 'notice', pattern, message };
  });
}

export function unseenNotes({ unseen }: { readonly unseen: readonly UnseenProblem[] }): string[] {
  return unseen.map(({ message }) => forTerminal(message));
}
