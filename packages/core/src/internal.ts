// All that the `truecast` command takes from core. This is not public API, and changes together with the command.

export * from './for-adapters.js';
export { isAppStep, routesReached } from './inspection/describe.js';
export {
  listRouters,
  listRoutes,
  type MountedPattern,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
  wholePatternOf,
} from './inspection/listing.js';
export { Inspector, routerCreatedChannel } from './inspector.js';
export { sampleOf } from './matcher/comparing/sample.js';
export { ANY_METHOD } from './matcher/matching/mask.js';
export { matchVariant } from './matcher/matching/match-variant.js';
export { SegmentReader } from './matcher/matching/segment-reader.js';
export { type Path, readPath } from './matcher/path/read.js';
export { encodeLiteral } from './matcher/path/wide.js';
export type { Segment } from './matcher/pattern/syntax.js';
export { End, type Variant } from './matcher/pattern/variants.js';
export { unmarked } from './router/declaring/marks.js';
export { isFile } from './router/declaring/modules.js';
export { dryRun } from './router/planning/dry-run.js';
export type { MountedRouter } from './router/planning/mounted-router.js';
export { PathQuery } from './router/planning/path-query.js';
export { setStepHook } from './router/running/runner.js';
export { routesFor } from './router/table/entry.js';
export { mayCallNext, readFunction } from './router/table/function-source.js';
export { runsForEveryRequest } from './router/table/group.js';
export type { HostTraits } from './router/table/host-traits.js';
export { escapeUnprintable, methodsLabel, UNPRINTABLE, WARNING_NAME } from './router/table/labels.js';
export type { RouterKindTraits } from './router/table/matching-rules.js';
export { takesMethod } from './router/table/methods.js';
export { RouterNode } from './router/table/router-node.js';
export { formatSource, positionOf } from './router/table/source.js';
export { definitionOf, isContractStep, lastHandler, makeStep, withItsNeeds } from './router/table/step.js';
export { Table } from './router/table/table.js';
