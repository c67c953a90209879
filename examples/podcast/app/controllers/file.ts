import { realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import send from 'send';
import { takeResponse, type Visit } from '../visit.ts';
import notFound from './not-found.ts';

const root = await realpath(new URL('../../files', import.meta.url));

/** `send` gives what players need: ranges, types and caching. It also refuses dotfiles. */
export default async function file(visit: Visit<'/files/*:path'>): Promise<void> {
  // The router has refused dot steps and a leading slash already. A link is what could still lead out of the folder.
  const real = await realpath(join(root, visit.route.path)).catch(() => '');
  if (!real.startsWith(root + sep) || !(await stat(real)).isFile()) return notFound(visit);
  const response = takeResponse(visit, 200);
  send(response.req, encodeURI(real.slice(root.length)), { root, dotfiles: 'ignore' }).pipe(response);
}
