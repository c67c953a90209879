import type { Request } from 'express';

let parseurl: ((req: Request) => { pathname?: unknown } | undefined) | undefined;

/** Parses the URL as Express does, which keeps the result in `req._parsedUrl` until the URL changes. */
export function pathnameOf(req: Request): unknown {
  parseurl ??= require('parseurl');
  return parseurl?.(req)?.pathname;
}

/** Express's router does this before each layer, and apps such as Node-RED read the field. */
export function refreshParsedUrl(req: Request): void {
  try {
    pathnameOf(req);
  } catch {
    // The plan has an answer of its own for a target that is no URL.
  }
}
