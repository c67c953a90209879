import { isRegExp } from 'node:util/types';
import type { Context, Next } from 'koa';
import type { ParamCheck } from './types.js';

/**
 * Makes a function that throws unless the capture `name` matches `pattern`, with @koa/router's messages. It works both
 * as middleware and as a `param` callback, `(value, ctx, next)`.
 */
export function createParameterValidationMiddleware(
  name: string,
  pattern: RegExp,
  options: Parameters<ParamCheck>[2] = {},
): unknown {
  if (!isRegExp(pattern)) throw new TypeError('pattern must be a RegExp instance');
  const { status = 400, message, expose, createError } = options;
  const regexp = new RegExp(pattern);
  const refusal = (otherwise: string): Error =>
    Object.assign(new Error(message ?? otherwise), { status, statusCode: status, expose: expose ?? status < 500 });

  return async (first: string | Context, second: Context | Next, third?: Next): Promise<unknown> => {
    const value: unknown = typeof first === 'string' ? first : first.params?.[name];
    if (typeof value !== 'string') throw refusal(`Missing required parameter "${name}" in route params`);
    regexp.lastIndex = 0;
    if (!regexp.test(value))
      throw createError?.(name, value) ?? refusal(`Invalid value for parameter "${name}": "${value}"`);
    return ((typeof first === 'string' ? third : second) as Next)();
  };
}
