import { extendBase } from '@truecast/core/host';
import type { Context } from 'koa';

/** The prefix of a koa-mount above our router. It is the app's own text, so it is safe in a span's name. */
export function hostMounts({ mountPath, originalUrl, url }: Context): string {
  if (typeof mountPath !== 'string' || originalUrl === url) return '';
  const base = extendBase('', mountPath);
  return originalUrl.includes(base) ? base : '';
}
