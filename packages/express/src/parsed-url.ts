import type { Request } from 'express';

let parseurl: ((req: Request) => { pathname?: unknown } | undefined) | undefined;

/** Parses the URL as Express does, which keeps the result in `req._parsedUrl` until the URL changes. */
export function pathnameOf(req: Request): unknown {
  parseurl ??= require('parseurl');
  return parseurl?.(req)?.pathname;
}

/** Express's router updates `req._parsedUrl` before each layer, and apps such as Node-RED read that field. */
export function refreshParsedUrl(req: Request): void {
  try {
    pathnameOf(req);
  } catch {
    // An invalid URL is refused by the plan, so the parser's error is not needed.
  }
}
