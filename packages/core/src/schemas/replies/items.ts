// Server-sent events and lines of JSON: replies that are sent item by item.

import type { ResponseOptions } from '../../api/options.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { isObject } from '../plain-object.js';
import { shapeOf } from '../schema.js';
import { mayAcceptAny } from '../shape.js';
import { isBytes, isWebStream } from './bytes.js';
import { partsOf } from './event.js';
import { isJson, mediaTypeOf } from './media-type.js';

/** The body of a reply that is sent item by item. */
export class Items {
  constructor(
    /** An iterable, a stream, or a function that makes one of a signal. */
    readonly source: unknown,
    /** Whether strings and bytes are sent as they are, since no schema describes them. */
    private readonly sendsText: boolean,
    /** Validates an item, and returns its JSON. Throws or rejects if it does not fit. */
    private readonly toJson: (item: unknown) => MaybePromise<string>,
  ) {}

  /** Makes an event or a line of an item. Its JSON has no raw line break, so an item cannot start another. */
  textOf(item: unknown, isEvent: boolean): MaybePromise<string | Uint8Array> {
    if (this.sendsText && (typeof item === 'string' || item instanceof Uint8Array)) return item;
    const [data, lines] = partsOf(item);
    return andThen(this.toJson(data), (json) => (isEvent ? `${lines}data: ${json}\n\n` : `${json}\n`));
  }
}

export function isEventsType(type: string): boolean {
  return mediaTypeOf(type) === 'text/event-stream';
}

export function isItemsType(type: string): boolean {
  return isEventsType(type) || mediaTypeOf(type) === 'application/x-ndjson';
}

/** Whether a body is sent item by item, and if so, whether its strings and bytes are sent as they are. */
export function itemsIn(body: unknown, { schema, type }: ResponseOptions): 'data' | 'text' | undefined {
  const types = type === undefined ? [] : [type].flat();
  if (!types.some(isItemsType)) return undefined;
  if (!isBytes(body)) {
    const isIterable = isObject(body) && Symbol.iterator in body && !types.some((one) => isJson(body, one));
    const isSource = isIterable || typeof body === 'function' || (isObject(body) && Symbol.asyncIterator in body);
    return isSource ? (schema ? 'data' : 'text') : undefined;
  }
  // A file is sent like any other, so that a missing one is an error before the headers. So is a stream that may be of
  // another of the types.
  if (!isObject(body) || !(Symbol.asyncIterator in body) || 'pending' in body) return undefined;
  if (!schema || mayAcceptAny(shapeOf(schema)(body))) return types.every(isItemsType) ? 'text' : undefined;
  return isWebStream(body) || Reflect.get(body, 'readableObjectMode') === true ? 'data' : undefined;
}
