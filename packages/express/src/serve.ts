import { createRun, enterRouter, Has, type Planner, runFromParent } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { useDictionaryMode } from './dictionary-mode.js';
import { versionDetector } from './drop-in/versions.js';
import { EXPRESS } from './host.js';
import type { ExpressRun } from './saved.js';

export type RouterMiddleware = (req: Request, res: Response, next: NextFunction, parentRun?: unknown) => void;

/** Makes the function that Express calls for a router. A parent truecast router passes its run as a fourth argument. */
export function middlewareFor(planner: Planner): RouterMiddleware {
  let detectVersion: ReturnType<typeof versionDetector> | undefined;
  // The default value keeps the function's `length` at 3, so that Express does not take it for an error handler.
  return function truecast(req, res, next, parentRun = undefined) {
    const run = runFromParent<ExpressRun>(parentRun, planner, req);
    if (run) return void enterRouter(run, next);
    useDictionaryMode(req, res);
    if (planner.node.has(Has.DropIn)) {
      detectVersion ??= versionDetector(planner.node);
      detectVersion(req.app);
    }
    enterRouter(createRun(EXPRESS, planner, req, req, res), next);
  };
}
