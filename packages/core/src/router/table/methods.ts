import { METHODS } from 'node:http';
import { ANY_METHOD } from '../../matcher/matching/mask.js';

/** The method list of a route that answers every method. */
export const ALL_METHODS: readonly string[] = [ANY_METHOD];

/** Routes share these lists, to save memory. */
const METHOD_LISTS = new Map(METHODS.map((method) => [method, [method]]));
const GET_AND_HEAD = ['GET', 'HEAD'];

interface HasMethods {
  readonly methods: readonly string[];
}

/** The method list of a route that has one method, such as `['GET']`. */
export function methodListOf(method: string): readonly string[] {
  return METHOD_LISTS.get(method) ?? [method];
}

export function takesMethod({ methods }: HasMethods, method: string): boolean {
  return methods.includes(method) || methods[0] === ANY_METHOD || (method === 'HEAD' && methods.includes('GET'));
}

/** All the methods that the routes answer, with HEAD for GET. Null means every method. */
export function answeredBy(routes: readonly HasMethods[]): readonly string[] | null {
  const [only] = routes.length === 1 ? routes : [];
  if (routes.some(({ methods }) => methods[0] === ANY_METHOD)) return null;
  // Return a shared array for the usual one-method route, to save memory.
  if (only?.methods.length === 1) return only.methods[0] === 'GET' ? GET_AND_HEAD : only.methods;
  const all = routes.flatMap(({ methods }) => methods.flatMap((method) => (method === 'GET' ? GET_AND_HEAD : method)));
  return [...new Set(all)];
}
