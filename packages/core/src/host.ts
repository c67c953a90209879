// What the adapters are built on. It changes in step with them, and is no part of the public API.

// For serving on a host.
export type * from './api/index.js';
export { foreignForm, outlineOf } from './declaring/forms.js';
export { markNative, markSecured } from './declaring/marks.js';
export { Mirror } from './declaring/mirror.js';
export { foreignStep } from './declaring/read-step.js';
export { checkParams, namesOptions, readContract, withValidation } from './declaring/route-options.js';
export { touchLayers, watched } from './declaring/watch.js';
export { addedMethods, openMirror } from './mirrored-router.js';
export { groupNames, isRegExp } from './pattern/regexp.js';
export type { Token } from './pattern/translation.js';
export type { Decide } from './pattern/variants.js';
export { type Lookup, type Sent, sentAs } from './planning/lookup.js';
export type { Stop } from './planning/plan.js';
export { Planner } from './planning/planner.js';
export { createRouter } from './router.js';
export { overHostParams } from './running/fields.js';
export type { Dialect, Frame, GateAnswer, GateWatch, Host, Next, Outcome, Run } from './running/host.js';
export { ResponseMark } from './running/response.js';
export { Runner } from './running/runner.js';
export { isSkip, toError } from './running/step-errors.js';
export type { View } from './running/view.js';
export { type Contract, validates } from './schemas/contract.js';
export { isThenable } from './schemas/soon.js';
export type { Form, FormSpec, Route } from './table/entry.js';
export type { GroupSpec } from './table/group.js';
export { holderOf, type TableHolder } from './table/holder.js';
export { extendBase, routeLabel, wholePattern } from './table/labels.js';
export { ANY } from './table/methods.js';
export { callerOf, type Source } from './table/source.js';
export type { Callable, Step } from './table/step.js';
export type { EntrySpec } from './table/table.js';

// For a `Router`, which says the layers of the host's own router in core's terms.
