// Lets the audit see each function that a truecast router calls. The readers do the same for the hosts' own routers.

import { Run } from '../../router/running/run.js';
import type { Entry } from '../../router/table/entry.js';
import { isContractStep, lastHandler, makeStep, type Step } from '../../router/table/step.js';
import type { HostReader, Interceptor } from '../host-reader.js';

/** The object that stands for an entry's route, both in the app's routers and in the command's copy of their tables. */
export function routeKeyOf({ origin, routes }: Entry): object {
  return Object(origin).layer ?? origin ?? routes[0]?.steps;
}

export function interceptRuns(intercept: Interceptor, readers: readonly HostReader[]): void {
  const { invoke, setSteps } = Run.prototype;

  Run.prototype.setSteps = function (steps) {
    const handler = this.stop?.kind === 'route' ? lastHandler(steps) : undefined;
    const reader = readers.find(({ hostName }) => hostName === this.host.name);
    const stepsFor = (step: Step): Step[] => {
      // Reaching a route's validation counts as reaching its handler. As middleware, it is passed to `invoke` too.
      if (step.kind === 'validation') return [{ ...step, kind: 'middleware' }];
      // Of a handler such as `compose([auth, show])`, all but the last function are middleware.
      const inner = step === handler ? (reader?.flatten?.(step.original) ?? []) : [];
      return [...inner.slice(0, -1).map((one) => makeStep('middleware', one.name, one)), step];
    };
    setSteps.call(this, steps.flatMap(stepsFor));
  };

  Run.prototype.invoke = function (step, next) {
    if (step.kind === 'mount' || step.kind === 'error-handler') return invoke.call(this, step, next);
    const { stop, request, response } = this;
    const entry = stop?.kind === 'route' ? stop.pattern.entry : undefined;
    const isOwn = ({ contract, steps }: Entry['routes'][number]): boolean =>
      isContractStep(step) ? contract === step.contract : lastHandler(steps) === step;
    const handler = lastHandler(entry?.routes.find(isOwn)?.steps ?? []);
    const call = { request, response, step: handler ?? step, route: entry && handler && routeKeyOf(entry) };
    return intercept(call, next, (given) => invoke.call(this, step, given));
  };
}
