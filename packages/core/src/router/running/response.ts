import type { ServerResponse } from 'node:http';

/** The state of a response before a gate runs. Comparing with it afterwards shows whether the gate has answered. */
export class ResponseSnapshot {
  private readonly status: number;
  private readonly headersSent: boolean;
  private readonly writers: number;

  constructor(protected readonly response: ServerResponse) {
    this.status = response.statusCode;
    this.headersSent = response.headersSent;
    this.writers = writersOf(response);
  }

  get hasNewStatus(): boolean {
    return this.response.statusCode !== this.status;
  }

  /** Whether something has begun to write the response, or is piped into it. */
  get isBeingWritten(): boolean {
    return this.response.headersSent !== this.headersSent || writersOf(this.response) > this.writers;
  }
}

/**
 * Whether a whole response has been sent. Compression and session middleware delay the real `end()`, so sent headers
 * with a `Content-Length` or a status from 300 up count too.
 */
export function hasEnded(response: ServerResponse): boolean {
  if (response.writableEnded) return true;
  return response.headersSent && (response.statusCode >= 300 || response.getHeader('content-length') !== undefined);
}

/** Counts piped streams. Each listens for `error`, `close` and `finish`, which a mere logger does not. */
function writersOf(response: ServerResponse): number {
  // A mock response in a unit test may have no `listenerCount`.
  const errors = response.listenerCount?.('error') ?? 0;
  return errors && Math.min(errors, response.listenerCount('close'), response.listenerCount('finish'));
}

type Method = ((...args: unknown[]) => unknown) | undefined;

/** Ignores later writes to a response that has been sent. Node would throw, which in a callback ends the process. */
export function dropLateWrites(response: ServerResponse, onDrop: () => void): void {
  const methods = response as unknown as Record<string, Method>;
  // Middleware that delays `end()` calls the methods that it saved earlier, so its own writes are not dropped.
  const hadEnded = hasEnded(response);
  const unlessLate = (method: Method, part: 'head' | 'body', result: unknown = response): Method =>
    method &&
    ((...args) => {
      const isLate = part === 'head' ? response.headersSent : hadEnded || response.writableEnded;
      if (!isLate) return method.apply(response, args);
      onDrop();
      return result;
    });
  // Not a loop over the names, because assigning to a computed key is slower.
  methods.setHeader = unlessLate(methods.setHeader, 'head');
  methods.setHeaders = unlessLate(methods.setHeaders, 'head');
  methods.appendHeader = unlessLate(methods.appendHeader, 'head');
  methods.removeHeader = unlessLate(methods.removeHeader, 'head');
  methods.writeHead = unlessLate(methods.writeHead, 'head');
  methods.write = unlessLate(methods.write, 'body', true);
  methods.end = unlessLate(methods.end, 'body');
}
