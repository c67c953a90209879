import type { PathQuery } from '../planning/path-query.js';
import { entryAhead, type Plan, type Stop } from '../planning/plan.js';
import { planForError, planOnward } from '../planning/planner.js';
import { planToSameEntry, survivesRewrite } from '../planning/rewrites.js';
import { modulesThatDecide } from '../planning/unloaded.js';
import { Has } from '../table/router-node.js';
import type { Step } from '../table/step.js';
import type { Run } from './run.js';
import { backOut, queryIn, rereadRequest } from './visits.js';

/**
 * Makes a plan if the request has none yet, or if the last stop has changed its URL, its method or its error. Returns a
 * promise if modules have to load first. Call it again when that has resolved.
 */
export function updatePlan(run: Run, lastStop: Stop | null): Promise<void> | undefined {
  const { plan, request } = run;
  if (request.url === run.visit.url && plan.holdsFor(request.method, run.error !== undefined)) return undefined;
  plan.stops = (run.entryFields === null ? null : planForChosenEntry(run, lastStop)) ?? newPlan(run, lastStop);
  if (!plan.planner.node.has(Has.Modules) || plan.isForError || run.entryFields !== null) return undefined;
  const modules = modulesThatDecide(plan.stops);
  return modules.length > 0 ? loadAndDropPlan(run, modules) : undefined;
}

/** If no module loads, the plan stands. The error then comes up where the request reaches the module, as usual. */
async function loadAndDropPlan({ plan }: Run, modules: readonly Step[]): Promise<void> {
  const { stops } = plan;
  const results = await Promise.allSettled(modules.map((module) => module.kind === 'unloaded' && module.call()));
  if (plan.stops === stops && results.some(({ status }) => status === 'fulfilled')) plan.dropRest();
}

function newPlan(run: Run, lastStop: Stop | null): Plan {
  const { plan } = run;
  const isFirst = plan.query === null;
  run.entryFields = null;
  const query = startOver(run);
  // After a rewrite on Koa, the path may no longer lie under the mounts that the request is in.
  let { visit } = run;
  while (visit.parent && visit.mountMatch.router !== query.router) visit = backOut(visit, visit.parent);

  const stops =
    visit.routerKind.plan?.(visit, query, lastStop) ??
    (plan.isForError ? planForError(query, plan.progress) : null) ??
    (isFirst ? plan.planner.firstPlan(query) : planOnward(query, plan.progress));
  run.visit = visit;
  return stops;
}

/** After a rewrite, plans on to the route or `use` that was already chosen. Null if that is no longer to run. */
function planForChosenEntry(run: Run, lastStop: Stop | null): Plan | null {
  const { plan } = run;
  const entry = entryAhead(plan.stops, plan.position);
  if (entry === null || (run.error !== undefined) !== plan.isForError) return null;
  const before = plan.stops.slice(plan.position, plan.stops.indexOf(entry, plan.position));
  if (!survivesRewrite(entry, before, lastStop, run.request.method !== plan.method)) return null;
  return planToSameEntry(entry, before, startOver(run), plan.progress);
}

function startOver({ plan, visit, request, error }: Run): PathQuery {
  plan.clear(request.method, error !== undefined);
  rereadRequest(visit);
  plan.query = queryIn(visit);
  return plan.query;
}
