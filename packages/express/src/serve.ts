import { type Planner, Runner } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { useDictionaryMode } from './dictionary-mode.js';
import { tellVersion } from './drop-in/versions.js';
import { EXPRESS } from './host.js';

export type Serve = (req: Request, res: Response, next: NextFunction, outer?: unknown) => void;

/** The middleware function of a router of either kind. One that it is mounted in calls it with the run as well. */
export function serverOf(planner: Planner): Serve {
  const { node } = planner;
  let app: unknown;
  let toldAt = -1;
  // The last parameter has a default, so that Express does not take this for an error handler.
  return function truecast(req, res, next, outer = undefined) {
    const run = Runner.entering(outer, planner, req);
    if (run) return void run.enter(next);
    if (req.app !== app || node.revision !== toldAt) {
      app = req.app;
      toldAt = node.revision;
      tellVersion(node, req.app);
    }
    useDictionaryMode(req, res);
    Runner.start(EXPRESS, planner, req, req, res).enter(next);
  };
}
