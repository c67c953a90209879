// Uses @koa/router's own types if it is installed. Its class has private members, so no other type is assignable to it.

/** @ts-ignore @koa/router may not be installed. */
import type * as Theirs from '@koa/router';
import type { DefaultContext, DefaultState, Next } from 'koa';
import type * as Own from './types.js';

/** @ts-ignore Version 15 has types of its own. */
type New<State, Custom> = Theirs.RouterInstance<State, Custom>;
/** @ts-ignore Before version 15, the types come from `@types/koa__router`. */
type Old<State, Custom> = Theirs.RouterParamContext<State, Custom>['router'];
/** @ts-ignore */
type TheirContext<State, Custom, Body> = Theirs.RouterContext<State, Custom, Body>;

type IsMissing<Type> = [unknown] extends [Type] ? true : false;

type Base<State, Custom> =
  IsMissing<New<object, object>> extends false
    ? New<State, Custom>
    : IsMissing<Old<object, object>> extends false
      ? Old<State, Custom>
      : Own.OwnRouter<State, Custom>;

export type RouterContext<State = DefaultState, Custom = DefaultContext, Body = unknown> =
  IsMissing<TheirContext<object, object, unknown>> extends false
    ? TheirContext<State, Custom, Body>
    : Own.RouterContext<State, Custom, Body>;

export type RouterInstance<State = DefaultState, Custom = DefaultContext> = Own.Additions<
  RouterInstance<State, Custom>,
  RouterContext<State, Custom>
> &
  Base<State, Custom>;

export type RouterMiddleware<State = DefaultState, Custom = DefaultContext, Body = unknown> = (
  ctx: RouterContext<State, Custom, Body>,
  next: Next,
) => unknown;

export type RouterParameterMiddleware<State = DefaultState, Custom = DefaultContext, Body = unknown> = (
  value: string,
  ctx: RouterContext<State, Custom, Body>,
  next: Next,
) => unknown;

export type RouterParamContext<State = DefaultState, Custom = DefaultContext> = Pick<
  RouterContext<State, Custom>,
  'params' | 'router' | '_matchedRoute' | '_matchedRouteName'
>;

export type Layer<State = DefaultState, Custom = DefaultContext> = Base<State, Custom>['stack'][number];
export type MatchResult = ReturnType<Base<DefaultState, DefaultContext>['match']>;

export interface RouterConstructor extends Own.RouterStatics {
  new <State = DefaultState, Custom = DefaultContext>(options?: Own.RouterOptions): RouterInstance<State, Custom>;
  <State = DefaultState, Custom = DefaultContext>(options?: Own.RouterOptions): RouterInstance<State, Custom>;
}
