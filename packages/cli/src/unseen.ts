// Warnings and notices about the parts of an app that the CLI could not read.

import { formatSource, type Inspector } from '@truecast/core/internal';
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
    `such as ${example.pattern} (${formatSource(example.source)}), whose router is either never mounted, or is called from ` +
    'one of your functions. Pass that router directly to use().';
  return [{ kind: 'unseen', level: own ? 'warning' : 'notice', pattern: example.pattern, message }];
}

export function hostRouteProblems([example]: readonly DeclaredRoute[]): UnseenProblem[] {
  if (!example) return [];
  const message =
    "This covers only the truecast router that the file exports. It leaves out the app's other routes, such as " +
    `${example.pattern} (${formatSource(example.source)}). For the whole app, name the file that starts it.`;
  return [{ kind: 'unseen', level: 'notice', pattern: example.pattern, message }];
}

export function unmountedRouterProblem({ source }: Inspector): UnseenProblem {
  const message =
    `A router (${source}) is inspected apart from the app, because it is either never mounted, or is called ` +
    'from one of your functions.';
  return { kind: 'unseen', level: 'notice', pattern: '/', message };
}

export function otherRouterProblems(others: RouterTreeReader['others']): UnseenProblem[] {
  return [...new Map(others.map((one) => [one.label, one])).values()].map(({ label, pattern, source }) => {
    const message = `This is only a part of the app. The routes of ${label} (${formatSource(source)}) cannot be inspected.`;
    return { kind: 'unseen', level: 'notice', pattern, message };
  });
}

export function unseenNotes({ unseen }: { readonly unseen: readonly UnseenProblem[] }): string[] {
  return unseen.map(({ message }) => forTerminal(message));
}
