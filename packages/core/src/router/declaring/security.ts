// Reads the arguments of `secured()`.

import type { SecuredOptions, SecuritySchemes } from '../../api/inspection.js';
import { argumentError, checkOption, checkOptionNames } from '../../matcher/argument-error.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { combineChoices, type Requirement, type Security } from '../table/security.js';

const SCHEME_NAME = /^[\w.-]+$/;
const HTTP_SCHEME = /^[A-Za-z][\w.-]*$/;

/** In `secured(secured(gate, a), b)`, `earlier` is `a`. A request then has to satisfy both. */
export function readSecurity(given: unknown, options: SecuredOptions, earlier: Security | undefined): Security {
  const list = [given].flat();
  if (list.length === 0 || !list.every(areSchemes)) {
    const expected =
      "security schemes by name, such as { token: { type: 'http', scheme: 'bearer' } }, or a list of those";
    throw argumentError('The second argument of secured()', expected, given);
  }
  checkOptionNames('The options of secured()', options, ['optional', 'scopes']);
  const { optional = false, scopes = [] } = options;
  const own: SecuritySchemes = Object.assign({}, ...list);
  checkOption('optional', optional, typeof optional === 'boolean', 'true or false');
  const expected = "a list such as ['notes:write'], or one for each scheme by its name";
  checkOption('scopes', scopes, areScopes(scopes, own), expected);

  const scopesFor = (name: string): readonly string[] => (isPlainObject(scopes) ? (scopes[name] ?? []) : scopes);
  const requirementOf = (some: object): Requirement =>
    Object.fromEntries(Object.keys(some).map((name) => [name, scopesFor(name)]));
  const choices = [...list.map(requirementOf), ...(optional ? [{}] : [])];
  const schemes = { ...earlier?.schemes, ...own };
  return { schemes, choices: combineChoices(earlier?.choices ?? [{}], choices), challenge: challengeOf(schemes) };
}

function areSchemes(given: unknown): given is SecuritySchemes {
  const named = typeof given === 'object' && given !== null ? Object.entries(given) : [];
  return (
    named.length > 0 && named.every(([name, scheme]) => SCHEME_NAME.test(name) && typeof scheme?.type === 'string')
  );
}

function areScopes(given: unknown, schemes: SecuritySchemes): boolean {
  const isList = (list: unknown): boolean => Array.isArray(list) && list.every((scope) => typeof scope === 'string');
  if (!isPlainObject(given)) return isList(given);
  return Object.entries(given).every(([name, list]) => Object.hasOwn(schemes, name) && isList(list));
}

/** The `WWW-Authenticate` header. Basic requires a realm, which is the scheme's name. */
function challengeOf(schemes: SecuritySchemes): string | undefined {
  const challenges = Object.entries(schemes).flatMap(([name, { type, scheme }]) => {
    if (type === 'oauth2' || type === 'openIdConnect') return 'Bearer';
    if (type !== 'http' || typeof scheme !== 'string' || !HTTP_SCHEME.test(scheme)) return [];
    const word = scheme.charAt(0).toUpperCase() + scheme.slice(1);
    return /^basic$/i.test(word) ? `${word} realm="${name}"` : word;
  });
  return [...new Set(challenges)].join(', ') || undefined;
}
