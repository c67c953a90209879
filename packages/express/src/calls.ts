import { isThenable, type Next, type Step, toError } from '@truecast/core/host';
import type { Origin } from './drop-in/layer.js';
import type { ExpressRun } from './saved.js';
import { type CallContext, isListenedTo, knownErrors, publishCall } from './tracing/request-channel.js';

/** Sees to what a step has thrown or rejected with. */
export type OnFailure = (run: ExpressRun, next: Next, reason: unknown, isRejection: boolean) => void;

export function invoke(run: ExpressRun, { kind, call }: Step, next: Next | undefined): unknown {
  const { context: req, response: res } = run;
  if (next === undefined) return call(req, res);
  if (kind === 'native' || kind === 'gate-or-middleware') return call(req, res, next);
  if (kind === 'mount') return call(req, res, next, run);
  if (kind === 'param') return call(req, res, next, run.paramRun?.value, run.paramRun?.name);
  return call(run.error, req, res, next);
}

export function callStep(run: ExpressRun, step: Step, next: Next, onFailure: OnFailure): undefined {
  if (isListenedTo()) {
    const fail = (traced: Next, reason: unknown, isRejection: boolean): void =>
      onFailure(run, traced, reason, isRejection);
    publishCall(contextOf(run, step), (traced) => run.invoke(step, traced), next, fail);
    return;
  }
  try {
    const result = run.invoke(step, next);
    if (isThenable(result)) result.then(undefined, (reason) => onFailure(run, next, reason, true));
  } catch (reason) {
    onFailure(run, next, reason, false);
  }
}

/** Once the request has failed, a failure that gives no reason adds nothing. */
export const failStep: OnFailure = (run, next, reason) => {
  if (reason || !run.isErrorFinal) next(toError(reason));
};

/** To be called as an error leaves a router, so that the one around it does not publish that as its own. */
export function noteError({ error, context }: ExpressRun): void {
  if (error !== undefined && isListenedTo()) knownErrors(context).add(error);
}

/** The channel's listeners know a step by its layer, if a `Router` has made it from one. */
function contextOf({ context: req, response: res, stop, error, paramRun }: ExpressRun, step: Step): CallContext {
  const { kind, name, call: handler, detail } = step;
  const pattern = stop && 'pattern' in stop ? stop.pattern : undefined;
  const layer = (kind === 'param' ? (pattern?.entry.origin as Origin | undefined)?.layer : detail) ?? {
    name,
    handle: handler,
  };
  const context: CallContext = {
    req,
    res,
    layer,
    handler,
    route: stop?.kind === 'group' ? stop.group.spec.text : pattern?.text,
  };
  if (kind === 'param') context.param = paramRun?.name;
  return kind === 'error-handler' ? { ...context, incomingError: error, errorHandler: true } : context;
}
