import { episodes } from '../../models/content.ts';
import { bodyField, sendJson, type Visit } from '../../visit.ts';

export default function addEpisode(visit: Visit): void {
  const title = bodyField(visit, 'title')?.trim();
  if (title) sendJson(visit, 201, { number: episodes.push({ title }), title });
  else sendJson(visit, 422, { error: 'An episode needs a title' });
}
