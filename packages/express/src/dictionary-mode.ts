import type { Request, Response } from 'express';

// Express gives each request and response a new prototype. Before version 13 (Node 24), V8 then makes a new hidden
// class for every property that is added to one, so each later access misses its inline cache. That would make the
// router's few fields cost more than all its work. Later versions share the classes, and there this would be slower.
const MAKES_NEW_CLASSES = Number.parseInt(process.versions.v8, 10) < 13;

/** Deletes and restores one property of `req` and of `res`, which makes V8 keep their properties in a hash table. */
export function useDictionaryMode(req: Request, res: Response): void {
  // `Reflect.get` uses no inline cache, so it has none to miss.
  if (!MAKES_NEW_CLASSES || Reflect.get(req, 'res') !== res || Reflect.get(res, 'req') !== req) return;
  if (Reflect.deleteProperty(req, 'res')) req.res = res;
  if (Reflect.deleteProperty(res, 'req')) res.req = req;
}
