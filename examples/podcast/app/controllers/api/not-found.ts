import { sendJson, type Visit } from '../../visit.ts';

export default function notFound(visit: Visit): void {
  sendJson(visit, 404, { error: 'There is no such endpoint' });
}
