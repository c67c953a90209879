import type { SecuritySchemes } from '../../api/inspection.js';

/** The scopes that a request needs, by the name of each scheme. */
export type Requirement = Readonly<Record<string, readonly string[]>>;

/** What `secured()` has said of a step. */
export interface Security {
  readonly schemes: SecuritySchemes;
  /** A request has to meet one of these. An empty one lets a stranger in. */
  readonly choices: readonly Requirement[];
  /** The `WWW-Authenticate` of a 401, if there is an `http` scheme. */
  readonly challenge: string | undefined;
}

export function allowsAnonymous({ choices }: Security): boolean {
  return choices.some((choice) => Object.keys(choice).length === 0);
}

/** The choices of a request that has to meet one of each list. */
export function bothOf(first: readonly Requirement[], second: readonly Requirement[]): Requirement[] {
  const joined = (one: Requirement, other: Requirement): Requirement =>
    Object.fromEntries(
      Object.keys({ ...one, ...other }).map((name) => [
        name,
        [...new Set([one[name] ?? [], other[name] ?? []].flat())],
      ]),
    );
  return distinct(first.flatMap((one) => second.map((other) => joined(one, other))));
}

export function distinct(choices: readonly Requirement[]): Requirement[] {
  return [...new Map(choices.map((choice) => [JSON.stringify(Object.entries(choice).sort()), choice])).values()];
}
