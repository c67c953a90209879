import type { Contract } from '../../schemas/contract.js';
import type { Security } from './security.js';

/**
 * Where the app put a function. `group` is for the middleware of a group or guard, and for a gate in `needs`.
 * `undecided` is for `fn` in `route('/a').all(fn)`: it is the handler, unless a later `.get()` or the like adds one.
 */
export type Role = 'group' | 'use' | 'before-handler' | 'undecided' | 'handler';

export type Callable = (...args: unknown[]) => unknown;

/** One function that a request passes through. */
export type Step = FunctionStep | GateStep | UnloadedStep | ParamStep | ContractStep;

interface BaseStep {
  readonly role: Role;
  readonly name: string;
  readonly call: Callable;
  /** Whether the function declares a `next` parameter. */
  readonly takesNext: boolean;
  /** For a function that may be a gate and has returned no boolean: whether to wait for `next`, and not to fail. */
  readonly mayCallNextLater: boolean;
  /** The function as the app wrote it. `call` may be a bound copy, whose source text cannot be read. */
  readonly original: Callable;
  readonly security: Security | undefined;
  /** For error messages, such as "index 0 of the guard /api/*". */
  readonly location: string;
  /** The Express layer that holds the function, in the drop-in `Router`. Tracing tools ask for it. */
  readonly layer: object | undefined;
}

export interface FunctionStep extends BaseStep {
  /** `middleware` includes handlers. `gate-or-middleware` is a function like `(...args) => …`. */
  readonly kind: 'middleware' | 'gate-or-middleware' | 'error-handler' | 'mount';
}

/** A module that is given by name, as in `get('/', 'home')`. Its `call` turns this into a real step. */
export interface UnloadedStep extends BaseStep {
  readonly kind: 'unloaded';
}

/** A function that declares no `next`, and returns whether the request may go on. */
export interface GateStep extends BaseStep {
  readonly kind: 'gate';
  /** Undefined for a plain function, which was not made by `gate()`. */
  readonly gateDefinition: GateDefinition | undefined;
}

/** One callback of `router.param(name, callback)`. */
export interface ParamStep extends BaseStep {
  readonly kind: 'param';
  readonly capture: string;
  /** All the callbacks that the router has for the capture, and whether this step calls the first of them. */
  readonly callbacks: readonly Callable[];
  readonly isFirst: boolean;
  /** The gates of the `needs()` calls that come before the callback. */
  readonly needs: readonly Step[];
}

/** A step that the router adds for a route's options: it validates the input, or begins to validate responses. */
export interface ContractStep extends BaseStep {
  readonly kind: 'validation' | 'replies';
  readonly contract: Contract;
  /** The route's own functions, without its error handlers. */
  readonly handlers: readonly Step[];
}

/** The arguments of one call of `gate()`, prepared for running. */
export interface GateDefinition {
  /** The function that the app passed to `gate()`. */
  readonly given: Callable;
  /** Runs the gate's own function, but not the gates that it needs. */
  readonly ask: Callable;
  /** Runs the gate when something other than a truecast router calls it, as Express does after `app.use(gate)`. */
  callAlone(gate: Callable, args: unknown[]): unknown;
  /** The status of a refusal, if the app chose one. */
  readonly status: number | undefined;
  /** The gates to run before this one, including those that they need in turn. */
  readonly needs: readonly Step[];
  /** The names of the captures that this gate and the gates it needs read. If a value changes, the gate runs again. */
  readonly watched: readonly string[];
}

export const NO_STEPS: readonly Step[] = [];

export type PlainStep = FunctionStep | GateStep | UnloadedStep;

export function makeStep(
  kind: PlainStep['kind'],
  name: string,
  call: Callable,
  fields: Partial<Omit<GateStep, 'kind'>> = {},
): PlainStep {
  const { role = 'handler', original = call, security, location = '', layer, gateDefinition } = fields;
  const { takesNext = true, mayCallNextLater = false } = fields;
  return { kind, role, name, call, takesNext, mayCallNextLater, original, security, location, layer, gateDefinition };
}

export function isContractStep(step: Step): step is ContractStep {
  return 'contract' in step;
}

export function definitionOf(step: Step): GateDefinition | undefined {
  return step.kind === 'gate' ? step.gateDefinition : undefined;
}

/**
 * True for a plain gate in a route or in `use`. It may be a wrapper like `(req, ...rest) => …`, which declares no
 * `next` but calls it. In a guard, a group or `needs`, such a wrapper has to be marked with `native()`.
 */
export function mayActAsMiddleware({ gateDefinition, role }: GateStep): boolean {
  return gateDefinition === undefined && role !== 'group';
}

/** False for a function of `(req, res)`, which may be a 404 page. One with no parameters may be a wrapper. */
export function canPassOn({ kind, takesNext, call }: Step): boolean {
  return kind === 'gate' || takesNext || call.length === 0;
}

/** For a gate made with `gate(fn, { needs })`, returns those needed gates and then the gate. Otherwise `[step]`. */
export function withItsNeeds(step: Step): Step[] {
  if (step.kind !== 'gate' || !step.gateDefinition?.needs.length) return [step];
  return [...step.gateDefinition.needs, { ...step, gateDefinition: { ...step.gateDefinition, needs: NO_STEPS } }];
}

export function lastHandler(steps: readonly Step[]): Step | undefined {
  return steps.findLast(({ kind }) => kind !== 'error-handler');
}

export function beforeLastHandler(steps: readonly Step[]): Step[] {
  const last = steps.findLastIndex(({ kind }) => kind !== 'error-handler');
  return steps.slice(0, Math.max(0, last));
}
