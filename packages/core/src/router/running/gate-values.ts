// Judges the object that the function of a `gate()` has returned. It lets a request in only if it has a value, and all
// its values are there.

import { isPromise } from 'node:util/types';
import { isThenable, markHandled } from '../../schemas/maybe-promise.js';

type Values = Readonly<Record<PropertyKey, unknown>>;

/** `mistake` continues "The gate signedIn returned". It never quotes a value, since error pages show the message. */
type Verdict = boolean | { readonly mistake: string };

const ERROR_FIELDS = ['error', 'errors', 'issues'];
const STATUS_FIELDS = ['status', 'statusCode'];
const TO_REFUSE = 'To refuse, return false, or throw an error that has a status';

export function judgeValues(values: Values): Verdict {
  const names = Reflect.ownKeys(values);
  const missing = names.filter((name) => !values[name] && values[name] !== 0);
  if (missing.length === names.length) return false;

  const promised = names.filter((name) => isThenable(values[name]));
  // Nothing will await these. Other thenables are left alone, since `then` would run an ORM's query.
  for (const name of promised) if (isPromise(values[name])) markHandled(values[name]);
  if (promised.length > 0) return { mistake: `a promise as ${listOf(promised)}. Await it` };

  const failure =
    ERROR_FIELDS.find((name) => values[name]) ?? STATUS_FIELDS.find((name) => isErrorStatus(values[name]));
  if (failure !== undefined)
    return { mistake: `a failure, as its ${failure} shows. ${TO_REFUSE}. To let the request in, rename ${failure}` };
  if (missing.length === 0) return true;
  const list = listOf(missing);
  return { mistake: `some values, but none for ${list}. ${TO_REFUSE}. To let the request in, leave ${list} out` };
}

function isErrorStatus(value: unknown): boolean {
  return (typeof value === 'number' || typeof value === 'string') && Number(value) >= 400;
}

function listOf(names: readonly PropertyKey[]): string {
  return names.map(String).join(' and ');
}
