// What an adapter needs to serve on its host. It changes in step with the adapters, and is no part of the public API.

export type * from './api/index.js';
export { createRouter } from './create-router.js';
export { markNative, markSecured } from './router/declaring/marks.js';
export { makeGate } from './router/gate.js';
export { requestLineOf } from './router/planning/path-query.js';
export type { Planner } from './router/planning/planner.js';
export type { RequestFields } from './router/running/request-fields.js';
export { ResponseMark } from './router/running/response.js';
export type * from './router/running/run.js';
export { Runner } from './router/running/runner.js';
export { isSkip, toError } from './router/running/step-errors.js';
export { TRUECAST_TRAITS } from './router/running/truecast-kind.js';
export type { EntryPattern } from './router/table/entry.js';
export { extendBase } from './router/table/labels.js';
export { nodeOf } from './router/table/router-node.js';
export { callerOf } from './router/table/source.js';
export type { Callable, Step } from './router/table/step.js';
export { isThenable } from './schemas/maybe-promise.js';
export { isJson } from './schemas/reply.js';
