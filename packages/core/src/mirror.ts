// What a `Router` needs besides `host.ts`, to say the layers of the host's own router in core's terms. It is not public.

export { foreignForm, outlineOf } from './declaring/forms.js';
export { Mirror } from './declaring/mirror.js';
export { needsIn } from './declaring/needs.js';
export { foreignStep } from './declaring/read-step.js';
export { checkParams, namesOptions, readContract, withContract } from './declaring/route-options.js';
export { touchLayers, watched, watchedWithMethods } from './declaring/watch.js';
export { addedMethods, openMirror } from './mirrored-router.js';
export { groupNames, isRegExp } from './pattern/regexp.js';
export type { Token } from './pattern/translation.js';
export type { Decide } from './pattern/variants.js';
export type { Lookup, Sent } from './planning/lookup.js';
export type { Stop } from './planning/plan.js';
export { Planner } from './planning/planner.js';
export { refusalError } from './running/refusals.js';
export { type Contract, validates } from './schemas/contract.js';
export type { FormSpec, Route } from './table/entry.js';
export type { GroupSpec } from './table/group.js';
export type { TableHolder } from './table/holder.js';
export * from './table/host-reader.js';
export { routeLabel, wholePattern } from './table/labels.js';
export { ANY } from './table/methods.js';
export type { Source } from './table/source.js';
export type { EntrySpec, Table } from './table/table.js';
