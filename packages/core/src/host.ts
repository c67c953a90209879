// What the Express and Koa adapters import from core. This is not public API, and changes together with them.

export type * from './api/index.js';
export { createRouter } from './create-router.js';
export { markNative, markSecured } from './router/declaring/marks.js';
export { makeGate } from './router/gate.js';
export type { Planner } from './router/planning/planner.js';
export { requestLineOf } from './router/planning/request-line.js';
export { replaceGate } from './router/replace-gate.js';
export { halt } from './router/running/halt.js';
export type * from './router/running/host.js';
export { firstByteOf, removeContentHeaders } from './router/running/reply-streams.js';
export type { RequestFields } from './router/running/request-fields.js';
export { ResponseSnapshot } from './router/running/response.js';
export type { RouterKind } from './router/running/router-kind.js';
export type { RouterVisit, Run } from './router/running/run.js';
export { createRun, enterRouter, runFromParent } from './router/running/runner.js';
export { isSkip, toError } from './router/running/step-errors.js';
export { queryIn } from './router/running/visits.js';
export { mergedParams } from './router/running/write-fields.js';
export type { EntryPattern } from './router/table/entry.js';
export { extendBase } from './router/table/labels.js';
export { Has, nodeOf } from './router/table/router-node.js';
export { callerOf } from './router/table/source.js';
export type { Callable, Step } from './router/table/step.js';
export { isThenable } from './schemas/maybe-promise.js';
export { isJson } from './schemas/replies/media-type.js';
export { tracerFor } from './tracing/request-tracer.js';
