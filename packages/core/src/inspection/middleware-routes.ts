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
  const { host } = router.node;
  // `next(error)` alone is no sign of middleware, as a handler does that too.
  const callsNext = last.kind === 'gate' || (usesOfNext(last, host.parameters.length - 1)?.includes('') ?? true);
  // Auth such as passport's hands `res` to a callback, so here that is no objection.
  const text = sourceOf(last.original);
  const isAuth = REFUSES.test(text) && !sendsSuccess(text);
  return (
    isWide && (knownMiddleware?.has(last.original) || (callsNext && (isAuth || onlyRefusesOrPassesOn(last, host))))
  );
}

/** Whether a function's source shows that it passes the request on or refuses it, and sends nothing else. */
export function onlyRefusesOrPassesOn(step: Step, { parameters }: HostTraits): boolean {
  if (step.kind === 'gate' || onlyRefuses(step)) return true;
  const text = sourceOf(step.original);
  const uses = usesOfNext({ original: unmarked(step.original) }, parameters.length - 1);
  return uses !== undefined && uses.length > 0 && !handsOver(text) && !sendsSuccess(text);
}

/** Whether a function's source shows a 401, a 403 or a redirect, and no response but errors. */
export function onlyRefuses({ original }: Step): boolean {
  const text = sourceOf(original);
  return REFUSES.test(text) && !handsOver(text) && !sendsSuccess(text);
}

/** Whether a function's source shows that it sends a response, and never uses the `next` that it declares. */
export function alwaysAnswers({ original }: Step, { parameters }: HostTraits): boolean {
  const uses = usesOfNext({ original: unmarked(original) }, parameters.length - 1);
  return uses?.length === 0 && sendsSuccess(sourceOf(original));
}

/** Whether a function's source shows that it is a 404 page, or Koa's `allowedMethods()`, which reads `ctx.matched`. */
export function isErrorPage({ original }: Step): boolean {
  const text = sourceOf(original);
  if (/\.matched\b/.test(text)) return true;
  const mentions = text.match(/\b404\b|NOT_FOUND|[Nn]otFound/g)?.length ?? 0;
  return text.length < MAX_PAGE_LENGTH && mentions >= Math.max(1, text.match(SENDS)?.length ?? 0);
}

/** A function that hands `res` or `ctx` to another may answer through it. */
function handsOver(text: string): boolean {
  return /\b(?:res|response|ctx)\s*[,)]/.test(text.replace(/^[^)]*\)/, ''));
}

function sendsSuccess(text: string): boolean {
  return (text.match(SENDS)?.length ?? 0) > (text.match(EXCUSES)?.length ?? 0);
}

function sourceOf(original: Callable): string {
  return Function.prototype.toString.call(unmarked(original));
}
