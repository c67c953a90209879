import type { ServerResponse } from 'node:http';

/** How far a response had come at some moment. Comparing shows what a gate has done to it since. */
export class ResponseMark {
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

/** Compression and sessions put off the real `end()`, but the headers of a whole answer give it away. */
export function hasEnded(response: ServerResponse): boolean {
  if (response.writableEnded) return true;
  return response.headersSent && (response.statusCode >= 300 || response.getHeader('content-length') !== undefined);
}

/** `pipe` and `pipeline` listen for all three events. Code that only waits for the end has no use for errors. */
function writersOf(response: ServerResponse): number {
  // A mock may be no event emitter.
  const errors = response.listenerCount?.('error') ?? 0;
  return errors && Math.min(errors, response.listenerCount('close'), response.listenerCount('finish'));
}

const HEADER_METHODS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead'];

/** Makes writes to a response that has gone out do nothing, where Node would throw and so end the process. */
export function dropLateWrites(response: ServerResponse, onDrop: () => void): void {
  const methods = response as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  // Middleware that puts off the end goes on with the methods that it saved, and not with these.
  const hadEnded = hasEnded(response);
  for (const name of [...HEADER_METHODS, 'write', 'end']) {
    const method = methods[name];
    if (!method) continue;
    const isLate = (): boolean =>
      HEADER_METHODS.includes(name) ? response.headersSent : hadEnded || response.writableEnded;
    methods[name] = (...args) => {
      if (!isLate()) return method.apply(response, args);
      onDrop();
      return name === 'write' ? true : response;
    };
  }
}
