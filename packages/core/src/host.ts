// What the adapters are built on. It changes in step with them, and is no part of the public API.

export type { Explanation, RouteInfo } from './inspection/describe.js';
export type { Problem } from './inspection/problem.js';
export type { PrefixCaptures } from './pattern/captures-type.js';
export { createRouter } from './router.js';
export type { HostTypes, RouteInspection, RouteScope } from './router-types.js';
export { Dispatch, type GateAnswer, type Outcome } from './routing/dispatch.js';
export type { RouterOptions } from './routing/options.js';
export type { ResponseMark } from './routing/response.js';
export { type Host, isThenable, markNative, type Step } from './routing/step.js';
export { isSkip, secondNextError, toError } from './routing/step-errors.js';
export type { RouteTable } from './routing/table.js';
export type { View } from './routing/view.js';
