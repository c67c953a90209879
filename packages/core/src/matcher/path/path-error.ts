/** Thrown for a malformed or unsafe request path. The message never quotes the path, so it is safe to send. */
export class PathError extends Error {
  override readonly name = 'PathError';
  /** 414 for a path over `maxPathLength`, otherwise 400. */
  readonly status: 400 | 414;
  /** The same as `status`. Many error handlers read this name instead. */
  readonly statusCode: 400 | 414;
  /** Tells Koa, and error handlers that follow http-errors, that the client may see the message. */
  readonly expose = true;
  /** Always empty. The router's other HTTP errors have `headers`, so one error handler can treat them all alike. */
  readonly headers: Readonly<Record<string, string>> = {};

  constructor(status: 400 | 414, message: string) {
    super(message);
    this.status = status;
    this.statusCode = status;
  }
}
