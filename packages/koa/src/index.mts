// `import` gets the very objects that `require` does, so an app that uses both has one set of classes.

import type { DefaultContext, DefaultState } from 'koa';
import { Router as Required } from './index.js';
import type { HostRouter, RouterConstructor } from './router/installed.mjs';

export type * from './index.js';
export {
  createParameterValidationMiddleware,
  gate,
  native,
  PathError,
  PatternError,
  RouterEvents,
  secured,
  truecastRouter,
} from './index.js';
export type { RouterContext, RouterMiddleware } from './router/installed.mjs';

/** @koa/router's `Router`, on truecast's table. */
export const Router = Required as unknown as RouterConstructor;
export type Router<State = DefaultState, Custom = DefaultContext> = HostRouter<State, Custom>;
