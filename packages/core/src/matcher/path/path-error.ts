/** A request's path that cannot be read safely. The message never quotes the path, so it is safe to send. */
export class PathError extends Error {
  override readonly name = 'PathError';
  /** 414 for a path over `maxPathLength`, otherwise 400. */
  readonly status: 400 | 414;
  /** The same, under the name that many error handlers read. */
  readonly statusCode: 400 | 414;
  /** Tells Koa, and error handlers that follow http-errors, that the client may see the message. */
  readonly expose = true;
  /** None. It is there so that one error handler can read this as it reads the router's other refusals. */
  readonly headers?: Readonly<Record<string, string>> = {};

  constructor(status: 400 | 414, message: string) {
    super(message);
    this.status = status;
    this.statusCode = status;
  }
}
