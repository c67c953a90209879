import type { Route } from '../routing/route.js';

export interface Problem {
  kind: 'unreachable' | 'outside-group';
  level: 'warning' | 'notice';
  /** The pattern of the route that has the problem. */
  pattern: string;
  message: string;
}

/** A problem whose message is yet to be written. That reads stack traces, which is wasted on one never shown. */
export interface Finding {
  readonly kind: Problem['kind'];
  readonly level: Problem['level'];
  readonly route: Route;
  message(): string;
}

export function toProblem({ kind, level, route, message }: Finding): Problem {
  return { kind, level, pattern: route.pattern.text, message: message() };
}
