// A server-sent event that has more than data.

import type { EventOptions, ServerSentEvent } from '../../api/replies.js';
import { argumentError, checkOptionNames } from '../../matcher/argument-error.js';

const OPTIONS = ['id', 'name', 'retry'];
/** Another copy of truecast, as in a test runner's sandbox, knows an event by this key too. */
const LINES = Symbol.for('truecast.event');

export function makeEvent<Data>(data: Data, options: EventOptions = {}): ServerSentEvent<Data> {
  checkOptionNames('The options of event()', options, OPTIONS);
  const { id, name, retry } = options;
  if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0))
    throw argumentError('The retry of event()', 'a whole number of milliseconds', retry);
  const ownId = typeof id === 'number' || typeof id === 'bigint' ? `${id}` : id;
  const lines = lineOf('id', ownId, 'id') + lineOf('name', name, 'event') + lineOf('retry', retry?.toString(), 'retry');
  return { data, [LINES]: lines } as object as ServerSentEvent<Data>;
}

function lineOf(option: string, value: unknown, field: string): string {
  if (value === undefined) return '';
  // A line break would start another field, and a client ignores an id that has a NUL.
  if (typeof value === 'string' && !/[\r\n\0]/.test(value)) return `${field}: ${value}\n`;
  throw argumentError(`The ${option} of event()`, 'a string with no line break or NUL', value);
}

/** Splits an item into its data, and the lines that go before that. */
export function partsOf(item: unknown): [data: unknown, lines: string] {
  const given = item as { data?: unknown; [LINES]?: string } | null | undefined;
  return given?.[LINES] === undefined ? [item, ''] : [given.data, given[LINES]];
}
