import { ANY_METHOD } from '../../matcher/matching/mask.js';

/** The methods of a route that takes every one. */
export const ANY: readonly string[] = [ANY_METHOD];

const GET_AND_HEAD = ['GET', 'HEAD'];

interface HasMethods {
  readonly methods: readonly string[];
}

export function takesMethod({ methods }: HasMethods, method: string): boolean {
  return methods.includes(method) || methods[0] === ANY_METHOD || (method === 'HEAD' && methods.includes('GET'));
}

/** The methods that some routes answer between them, or null for any. */
export function answeredBy(routes: readonly HasMethods[]): readonly string[] | null {
  const [only] = routes.length === 1 ? routes : [];
  if (routes.some(({ methods }) => methods[0] === ANY_METHOD)) return null;
  // A list that many routes share costs no memory.
  if (only?.methods.length === 1) return only.methods[0] === 'GET' ? GET_AND_HEAD : only.methods;
  const all = routes.flatMap(({ methods }) => methods.flatMap((method) => (method === 'GET' ? GET_AND_HEAD : method)));
  return [...new Set(all)];
}
