/**
 * Bit flags for filtering a search by HTTP method and kind of entry. An entry is found if its mask shares a bit with
 * the search's: a search with `Get | Middleware` finds GET routes and middleware.
 */
export const enum Mask {
  Get = 1,
  Post = 2,
  Put = 4,
  Delete = 8,
  Patch = 16,
  Head = 32,
  Options = 64,
  /** All other methods, such as PROPFIND, share this bit, so the caller must still compare the method's name. */
  OtherMethod = 128,
  Routes = 255,
  Middleware = 256,
  Mount = 512,
  /**
   * A mount with the same prefix as an earlier one: the second of `use('/api', a)` and `use('/api', b)`. A request's
   * search skips it, and reaches it through the first mount.
   */
  NextMount = 1024,
  Uses = Middleware | Mount,
  All = Routes | Uses,
}

export const ANY_METHOD = '*';

export function maskOfMethod(method: string): Mask {
  // Comparing interned strings is one instruction, so this chain is faster than a Map lookup.
  if (method === 'GET') return Mask.Get;
  if (method === 'POST') return Mask.Post;
  if (method === 'PUT') return Mask.Put;
  if (method === 'DELETE') return Mask.Delete;
  if (method === 'PATCH') return Mask.Patch;
  if (method === 'HEAD') return Mask.Head;
  return method === 'OPTIONS' ? Mask.Options : Mask.OtherMethod;
}

/** Returns the mask with the bit of each of the methods. `'*'` sets the bits of all methods. */
export function maskOfMethods(methods: readonly string[]): Mask {
  let mask = 0;
  for (const method of methods) mask |= method === ANY_METHOD ? Mask.Routes : maskOfMethod(method);
  return mask;
}

/** Returns the mask for a route's methods. As in Express, a GET route also answers HEAD. */
export function maskWithHead(methods: readonly string[]): Mask {
  return maskOfMethods(methods) | (methods.includes('GET') ? Mask.Head : 0);
}
