import type { SecuritySchemes } from '../../api/inspection.js';

/** An OpenAPI security requirement: the scopes that a request needs, by the name of each scheme. */
export type Requirement = Readonly<Record<string, readonly string[]>>;

/** The security schemes that `secured()` has attached to a gate or middleware. */
export interface Security {
  readonly schemes: SecuritySchemes;
  /** A request has to meet one of these requirements. An empty requirement allows anonymous requests. */
  readonly choices: readonly Requirement[];
  /** The `WWW-Authenticate` header to send with a 401, unless no scheme has one, as an API key has not. */
  readonly challenge: string | undefined;
}

export function allowsAnonymous({ choices }: Security): boolean {
  return choices.some((choice) => Object.keys(choice).length === 0);
}

export function withAnonymous(security: Security): Security {
  return { ...security, choices: distinctChoices([...security.choices, {}]) };
}

/** Combines the choices of two gates that both have to pass: each choice of the first with each of the second. */
export function combineChoices(first: readonly Requirement[], second: readonly Requirement[]): Requirement[] {
  const joined = (one: Requirement, other: Requirement): Requirement =>
    Object.fromEntries(
      Object.keys({ ...one, ...other }).map((name) => [
        name,
        [...new Set([one[name] ?? [], other[name] ?? []].flat())],
      ]),
    );
  return distinctChoices(first.flatMap((one) => second.map((other) => joined(one, other))));
}

export function distinctChoices(choices: readonly Requirement[]): Requirement[] {
  return [...new Map(choices.map((choice) => [JSON.stringify(Object.entries(choice).sort()), choice])).values()];
}
