// Server-sent events and lines of JSON: replies that are sent item by item.

import type { ResponseOptions } from '../../api/options.js';
import { shapeOf } from '../schema.js';
import { mayAcceptAny } from '../shape.js';
import { isBytes, isWebStream } from './bytes.js';
import { mediaTypeOf } from './media-type.js';

const EVENTS = 'text/event-stream';
const LINES = 'application/x-ndjson';

/** The body of a reply that is sent item by item. */
export class Items {
  constructor(
    readonly source: AsyncIterable<unknown>,
    /** Validates an item, and returns its JSON. Throws or rejects if it does not fit. */
    readonly toJson: (item: unknown) => string | PromiseLike<string>,
  ) {}
}

export function isItemsType(type: string): boolean {
  return [EVENTS, LINES].includes(mediaTypeOf(type));
}

/** Makes an event or a line of an item's JSON. That has no raw line break, so an item cannot start another. */
export function frame(json: string, type: string): string {
  return mediaTypeOf(type) === EVENTS ? `data: ${json}\n\n` : `${json}\n`;
}

/**
 * Whether a body is a source of items. A stream is async iterable too, but it counts only if it may hold objects, and
 * the schema is not one such as `z.any()` that takes the stream itself.
 */
export function isSourceOfItems(body: unknown, { schema, type }: ResponseOptions): body is AsyncIterable<unknown> {
  if (type === undefined || !(Symbol.asyncIterator in Object(body)) || ![type].flat().some(isItemsType)) return false;
  if (!isBytes(body)) return true;
  const mayHoldObjects = isWebStream(body) || Object(body).readableObjectMode === true;
  return mayHoldObjects && Boolean(schema && !mayAcceptAny(shapeOf(schema)(body)));
}
