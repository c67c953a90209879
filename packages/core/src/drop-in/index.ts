// What a `Router` needs besides `host.ts`, to say the layers of the host's own router in core's terms. It is not public.

export { groupNames, isRegExp } from '../matcher/pattern/regexp.js';
export type { PathMatcher } from '../matcher/pattern/variants.js';
export { needsIn } from '../router/declaring/needs.js';
export { hostPattern, listedVariantsOf } from '../router/declaring/patterns.js';
export { hostStep } from '../router/declaring/read-step.js';
export { checkParams, namesOptions, readContract, withContract } from '../router/declaring/route-options.js';
export type { PathQuery, RequestLine } from '../router/planning/path-query.js';
export type { Stop } from '../router/planning/plan.js';
export { Planner } from '../router/planning/planner.js';
export { refusalError } from '../router/running/refusals.js';
export type { PatternSpec, Route } from '../router/table/entry.js';
export type { GroupSpec } from '../router/table/group.js';
export { routeLabel, wholePattern } from '../router/table/labels.js';
export { ANY } from '../router/table/methods.js';
export type { RouterNode } from '../router/table/router-node.js';
export type { Source } from '../router/table/source.js';
export type { EntrySpec, Table } from '../router/table/table.js';
export { type Contract, validates } from '../schemas/contract.js';
export { addedMethods, openMirror } from './added-methods.js';
export { StackMirror } from './stack-mirror.js';
export type { Token } from './translation.js';
export { touchLayers, watched, watchedWithMethods } from './watch.js';
