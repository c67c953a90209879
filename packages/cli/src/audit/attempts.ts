// A request that is stopped by something other than auth is sent again, and steps over the function that stopped it.

import type { RequestListener } from 'node:http';
import type { Callable } from '@truecast/core/internal';
import type { PlannedRequest } from './requests.js';
import type { Target } from './targets.js';
import { NOT_SENT, OPEN, type Verdict } from './verdict.js';

const MAX_SENDINGS = 10;

export interface Attempt extends PlannedRequest {
  readonly target: Target;
  readonly listener: RequestListener;
  /** One for each time that the request has been sent. */
  readonly verdicts: Verdict[];
}

export function steppedOver(verdicts: readonly Verdict[]): Callable[] {
  return verdicts.flatMap(({ stoppedBy }) => stoppedBy?.original ?? []);
}

/** This goes on past a later 403, so that the list of public routes can name every function that stops a request. */
export function shouldSendAgain(attempt: Attempt): boolean {
  const { verdicts } = attempt;
  const { stoppedBy, cause } = verdicts.at(-1) ?? NOT_SENT;
  const isNewStop = stoppedBy !== undefined && !steppedOver(verdicts.slice(0, -1)).includes(stoppedBy.original);
  return isNewStop && cause !== 'sign-in' && verdicts.length < MAX_SENDINGS && conclude(attempt).result === 'unknown';
}

export function conclude({ verdicts }: Attempt): Verdict {
  const [first = NOT_SENT] = verdicts;
  const last = verdicts.at(-1) ?? first;
  const earlier = verdicts.slice(0, -1);
  // What has answered with a success, or not at all, may be serving the route itself.
  if (!earlier.every(({ status }) => status !== null && status >= 300)) return first;
  // Without the loader that was stepped over, an owner check refuses anyone. A CSRF check or a limiter loads nothing.
  const hasAllItNeeds = earlier.every(({ cause }) => cause === 'CSRF' || cause === 'rate limit');
  return last.cause === 'sign-in' || (last.cause === 'gate' && hasAllItNeeds) ? last : first;
}

/** An extra request counts only if it has found a way round the auth, though a loader or a validator may then stop it. */
export function counts({ isExtra, verdicts }: Attempt): boolean {
  const status = verdicts[0]?.status ?? 0;
  const isBadInput = status >= 400 && status < 500;
  return !isExtra || verdicts[0] === NOT_SENT || (verdicts.at(-1) === OPEN && (verdicts.length === 1 || isBadInput));
}
