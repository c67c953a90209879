/** What an entry is for, and what a search wants. They meet if they share a bit. */
export const enum Mask {
  Get = 1,
  Post = 2,
  Put = 4,
  Delete = 8,
  Patch = 16,
  Head = 32,
  Options = 64,
  /** Shared by all other methods, so whoever finds such an entry still has to compare the names. */
  Rare = 128,
  Routes = 255,
  Middleware = 256,
  Mount = 512,
  /** A mount that follows another with the same prefix, and that a request's search finds by way of that one. */
  NextMount = 1024,
  Uses = Middleware | Mount,
  All = Routes | Uses,
}

export const ANY_METHOD = '*';

export function maskOf(method: string): Mask {
  // Comparing two interned strings is one instruction, where a Map hashes and probes.
  if (method === 'GET') return Mask.Get;
  if (method === 'POST') return Mask.Post;
  if (method === 'PUT') return Mask.Put;
  if (method === 'DELETE') return Mask.Delete;
  if (method === 'PATCH') return Mask.Patch;
  if (method === 'HEAD') return Mask.Head;
  return method === 'OPTIONS' ? Mask.Options : Mask.Rare;
}

/** The mask of an entry that is declared for some methods. */
export function maskFor(methods: readonly string[]): Mask {
  let mask = 0;
  for (const method of methods) mask |= method === ANY_METHOD ? Mask.Routes : maskOf(method);
  return mask;
}

/** The mask of a router's route, for which HEAD comes with GET. */
export function maskWithHead(methods: readonly string[]): Mask {
  return maskFor(methods) | (methods.includes('GET') ? Mask.Head : 0);
}
