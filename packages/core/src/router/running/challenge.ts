// HTTP requires a 401 to name a way to authenticate, in `WWW-Authenticate`. `secured()` tells the router which.

import type { ServerResponse } from 'node:http';
import type { Step } from '../table/step.js';
import type { Next } from './host.js';
import { isSkip } from './step-errors.js';

/**
 * Adds `WWW-Authenticate` to any 401 that a step sends, throws or passes to `next`. Call the returned function once the
 * step has let the request through. Returns undefined if the step has no challenge.
 */
export function addChallengeTo401(response: ServerResponse, { security }: Step): (() => void) | undefined {
  const challenge = security?.challenge;
  if (challenge === undefined) return undefined;
  const { writeHead } = response;
  let isOver = false;
  const withChallenge = (status: number, ...rest: unknown[]): ServerResponse => {
    if (!isOver && status === 401 && !response.headersSent && !response.hasHeader('WWW-Authenticate'))
      response.setHeader('WWW-Authenticate', challenge);
    return Reflect.apply(writeHead, response, [status, ...rest]);
  };
  // Assigning the function itself would make V8 keep each request until a full collection.
  response.writeHead = withChallenge;
  return () => {
    isOver = true;
  };
}

/** Wraps a middleware's `next`, so that calling it without an error calls `onPass`, from `addChallengeTo401`. */
export function endingChallenge(next: Next, onPass: (() => void) | undefined): Next {
  if (onPass === undefined) return next;
  return (signal) => {
    if (!signal || isSkip(signal)) onPass();
    return next(signal);
  };
}
