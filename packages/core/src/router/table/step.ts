import type { Security } from './security.js';

/**
 * Where a function stands: in a group's array or in `needs`, in `use`, or in a route, before its last handler or as that. The last one
 * of `route().all()` is `open` until a verb follows it.
 */
export type Role = 'group' | 'use' | 'early' | 'open' | 'last';

export type Callable = (...args: unknown[]) => unknown;

/** A function that a request passes through. Loading a module fills in the step that stood for it. */
export interface Step {
  /** An `either` is given `next`, and is a gate if it gives a boolean without calling that. */
  kind:
    | 'gate'
    | 'gate-or-middleware'
    | 'native'
    | 'error-handler'
    | 'param'
    | 'validation'
    | 'replies'
    | 'mount'
    | 'unloaded';
  role: Role;
  readonly name: string;
  /** For an unloaded step, loads it. */
  call: Callable;
  takesNext: boolean;
  /** The function as it was written, before any binding. */
  original: Callable;
  security: Security | undefined;
  gateDefinition: GateDefinition | undefined;
  /** Where it was declared, for messages. */
  readonly location: string;
  /** What else its kind, or the `Router` that made it, needs. */
  readonly detail: unknown;
}

/** What `gate()` has made. */
export interface GateDefinition {
  /** The gate itself, without its needs. */
  readonly ask: Callable;
  /** Runs it, or a marked copy of it, where something other than our runner calls that. */
  callAlone(gate: Callable, args: unknown[]): unknown;
  readonly status: number | undefined;
  /** The gates that it needs, each after the gates that it needs in turn. */
  readonly needs: readonly Step[];
  /** The captures that it or one of its needs names. */
  readonly watched: readonly string[];
}

export const NO_STEPS: readonly Step[] = [];

export function makeStep(kind: Step['kind'], name: string, call: Callable, fields?: Partial<Step>): Step {
  const {
    role = 'last',
    takesNext = true,
    original: written = call,
    security,
    gateDefinition,
    location: place = '',
    detail,
  } = fields ?? {};
  return { kind, role, name, call, takesNext, original: written, security, gateDefinition, location: place, detail };
}

/** A step, after the gates whose values it reads. */
export function withItsNeeds(step: Step): Step[] {
  const { gateDefinition } = step;
  return gateDefinition?.needs.length
    ? [...gateDefinition.needs, { ...step, gateDefinition: { ...gateDefinition, needs: NO_STEPS } }]
    : [step];
}

export function lastHandler(steps: readonly Step[]): Step | undefined {
  return steps.findLast(({ kind }) => kind !== 'error-handler');
}

export function beforeLastHandler(steps: readonly Step[]): Step[] {
  return steps.slice(
    0,
    Math.max(
      0,
      steps.findLastIndex(({ kind }) => kind !== 'error-handler'),
    ),
  );
}
