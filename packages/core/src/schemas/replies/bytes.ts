// Recognizes the response bodies that are sent as they are, and not as JSON.

import { Blob } from 'node:buffer';
import type { ReadableStream } from 'node:stream/web';

/** A stream of Node's, or of a library that has its own copy of that class, as archiver does. */
export type PipeableStream = NodeJS.ReadableStream & { destroy?(): unknown };

export function isPipeable(value: unknown): value is PipeableStream {
  const { pipe, on } = (value ?? {}) as Partial<PipeableStream>;
  return typeof pipe === 'function' && typeof on === 'function';
}

export function isWebStream(value: unknown): value is ReadableStream {
  return typeof (value as Partial<ReadableStream> | null | undefined)?.getReader === 'function';
}

export function isBytes(value: unknown): value is ArrayBufferView | Blob | PipeableStream | ReadableStream {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return ArrayBuffer.isView(value) || value instanceof Blob || isPipeable(value) || isWebStream(value);
}
