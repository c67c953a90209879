// Tells middleware that is declared as a route, as in `all('/admin/*', requireLogin)`, from a route with a handler.
// `audit` runs the first and never the second, so where the signs are not clear, it is a handler.

import { ANY_METHOD } from '../matcher/matching/mask.js';
import { End } from '../matcher/pattern/variants.js';
import { unmarked } from '../router/declaring/marks.js';
import type { HostTraits } from '../router/table/host-traits.js';
import { mayCallNext, usesOfNext } from '../router/table/signature.js';
import { type Callable, lastHandler, type Step } from '../router/table/step.js';
import type { MountedRoute } from './listing.js';

const REFUSES = /\b40[13]\b|\bredirect\(|unauthori[sz]ed|forbidden/i;
const SENDS = /\.(?:send\w*|jsonp?|end|render|download|write|pipe|reply)\(|\.body\s*=(?!=)/g;
/** Each of these explains one use of `SENDS` that does no work: an error status, or the answer to a preflight. */
const EXCUSES = /\b[45]\d\d\b|\b(?:UNAUTHORIZED|FORBIDDEN|OPTIONS)\b/g;
/** A longer function that mentions 404 is likely to serve something as well. */
const MAX_PAGE_LENGTH = 600;

/** `knownMiddleware` holds the functions that the app uses as middleware in other places. */
export function isMiddlewareRoute(
  { router, pattern, route }: MountedRoute,
  knownMiddleware?: ReadonlySet<Callable>,
): boolean {
  const last = lastHandler(route.steps);
  if (!last || (last.kind !== 'gate' && !mayCallNext(last))) return false;
  const isForAnyMethod = route.methods[0] === ANY_METHOD;
  // Express's own manual has `route('/a').all(load).get(show)`.
  if (isForAnyMethod && pattern.entry.routes.at(-1) !== route) return true;
  const [first, second] = pattern.listedVariants ?? pattern.variants;
  const isWide = isForAnyMethod || second !== undefined || ((first?.ends ?? 0) & End.More) !== 0;
  return isWide && (knownMiddleware?.has(last.original) || onlyRefusesOrPassesOn(last, router.node.host));
}

/** Whether a function's source shows that it calls `next()` or refuses the request, and sends nothing else. */
export function onlyRefusesOrPassesOn({ kind, original }: Step, { parameters }: HostTraits): boolean {
  if (kind === 'gate') return true;
  const text = sourceOf(original);
  const uses = usesOfNext({ original: unmarked(original) }, parameters.length - 1);
  const callsNext = uses === undefined ? REFUSES.test(text) : uses.includes('');
  // A function that hands `res` or `ctx` to another may answer through it.
  const handsOver = !REFUSES.test(text) && /\b(?:res|response|ctx)\s*[,)]/.test(text.replace(/^[^)]*\)/, ''));
  return callsNext && !handsOver && (text.match(SENDS)?.length ?? 0) <= (text.match(EXCUSES)?.length ?? 0);
}

/** Whether a function's source shows that it is a 404 page, or Koa's `allowedMethods()`, which reads `ctx.matched`. */
export function isErrorPage({ original }: Step): boolean {
  const text = sourceOf(original);
  if (/\.matched\b/.test(text)) return true;
  const mentions = text.match(/\b404\b|NOT_FOUND|NotFound/g)?.length ?? 0;
  return text.length < MAX_PAGE_LENGTH && mentions >= Math.max(1, text.match(SENDS)?.length ?? 0);
}

function sourceOf(original: Callable): string {
  return Function.prototype.toString.call(unmarked(original));
}
