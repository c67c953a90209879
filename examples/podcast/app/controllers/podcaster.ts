import { episodes } from '../models/content.ts';
import { subscribersInMemory } from '../models/subscribers.ts';
import { sendJson, type Visit } from '../visit.ts';

// A Map, so that an action such as "constructor" finds nothing.
const ACTIONS = new Map<string, () => unknown>([
  ['episodes', () => episodes],
  ['subscribers', () => [...subscribersInMemory.values()]],
]);

export default function podcaster(visit: Visit<'/module/api/podcaster/:action'>): void {
  const action = ACTIONS.get(visit.route.action);
  if (action) sendJson(visit, 200, action(), { 'Cache-Control': 'no-store' });
  else sendJson(visit, 404, { error: `The actions are: ${[...ACTIONS.keys()].join(', ')}` });
}
