// What an adapter needs to serve on its host. It changes in step with the adapters, and is no part of the public API.

export type * from './api/index.js';
export { markNative, markSecured } from './declaring/marks.js';
export { makeGate } from './gate.js';
export { sentAs } from './planning/lookup.js';
export type { Planner } from './planning/planner.js';
export { createRouter } from './router.js';
export type * from './running/host.js';
export { ResponseMark } from './running/response.js';
export { Runner } from './running/runner.js';
export { isSkip, toError } from './running/step-errors.js';
export { TRUECAST_TRAITS } from './running/truecast-traits.js';
export type { View } from './running/view.js';
export { isJson } from './schemas/reply.js';
export { isThenable } from './schemas/soon.js';
export type { Form } from './table/entry.js';
export { holderOf } from './table/holder.js';
export { extendBase } from './table/labels.js';
export { callerOf } from './table/source.js';
export type { Callable, Step } from './table/step.js';
