// OpenAPI has tools ignore a few headers where they are listed as headers, because it has other fields for them.

import { fieldsOf } from '../schemas/plain-object.js';
import type { JsonObject } from './converter.js';

const RESPONSE_CURE = "Give the response a type instead, as in { 200: { schema, type: 'text/csv' } }";
const REQUEST_CURES = new Map([
  ['authorization', 'Wrap the middleware that checks it in secured() instead'],
  ['accept', RESPONSE_CURE],
  ['content-type', 'Give the media type in the option bodyType instead'],
]);

/** Reports an operation's ignored headers. They stay in the document, since some client generators do read them. */
export function reportIgnoredHeaders({ parameters, responses }: JsonObject, report: (message: string) => void): void {
  for (const parameter of Array.isArray(parameters) ? parameters : []) {
    const { name, in: place } = fieldsOf(parameter);
    const cure = place === 'header' && REQUEST_CURES.get(String(name).toLowerCase());
    if (cure) report(`OpenAPI ignores the header parameter ${name}. ${cure}.`);
  }
  for (const [status, response] of Object.entries(fieldsOf(responses))) {
    const name = Object.keys(fieldsOf(fieldsOf(response).headers)).find((one) => one.toLowerCase() === 'content-type');
    if (name) report(`OpenAPI ignores the header ${name} of the ${status} response. ${RESPONSE_CURE}.`);
  }
}
