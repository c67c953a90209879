// Lets the audit see each function that a truecast router calls. The readers do the same for the hosts' own routers.

import {
  definitionOf,
  type Entry,
  fieldsOf,
  isContractStep,
  lastHandler,
  makeStep,
  type Next,
  type Route,
  type Step,
  setStepHook,
} from '@truecast/core/internal';
import type { HostReader, Interceptor } from '../host-reader.js';

const NOT_CALLS: readonly Step['kind'][] = ['mount', 'error-handler', 'unloaded', 'replies'];

/** The object that stands for an entry's route, both in the app's routers and in the command's copy of their tables. */
export function routeKeyOf({ origin, routes }: Entry): object {
  return (fieldsOf(origin).layer ?? origin ?? routes[0]?.steps) as object;
}

export function interceptRuns(intercept: Interceptor, readers: readonly HostReader[]): void {
  setStepHook((run, step) => {
    // A gate that needs others is taken again after them.
    if (NOT_CALLS.includes(step.kind) || definitionOf(step)?.needs.length) return step;
    const { stop, request, response, context, host } = run;
    const entry = stop?.kind === 'route' ? stop.pattern.entry : undefined;
    // Reaching a route's validation counts as reaching its handler.
    const isOwn = ({ contract, steps }: Route): boolean =>
      isContractStep(step) ? contract === step.contract : lastHandler(steps) === step;
    const handler = lastHandler(entry?.routes.find(isOwn)?.steps ?? []);
    const body = host.read(context, 'body');
    const call = { request, response, body, step: handler ?? step, route: entry && handler && routeKeyOf(entry) };

    const plain = isContractStep(step) ? makeStep('middleware', step.name, (...args) => nextIn(args)?.()) : step;
    const intercepted = (args: unknown[]): unknown => {
      const next = nextIn(args);
      return intercept(call, next, (given) => plain.call(...args.map((arg) => (arg === next ? given : arg))));
    };
    // Of a handler such as `compose([auth, show])` on Koa, all but the last function are middleware.
    const reader = readers.find(({ hostName }) => hostName === host.name);
    const inner = (step === handler && reader?.flatten?.(step.original)) || [];
    const runFrom = (at: number, args: unknown[]): unknown => {
      const one = inner[at];
      if (!one || at === inner.length - 1) return intercepted(args);
      const innerCall = { ...call, step: makeStep('middleware', one.name, one), route: undefined };
      return intercept(
        innerCall,
        async () => runFrom(at + 1, args),
        (given) => one(context, given),
      );
    };
    return { ...plain, call: new Proxy(plain.call, { apply: (_call, _this, args) => runFrom(0, args) }) };
  });
}

function nextIn(args: readonly unknown[]): Next | undefined {
  return args.find((arg): arg is Next => typeof arg === 'function');
}
