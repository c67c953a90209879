import { episodes } from '../../models/content.ts';
import { sendJson, type Visit } from '../../visit.ts';

export default function listEpisodes(visit: Visit): void {
  sendJson(visit, 200, episodes);
}
