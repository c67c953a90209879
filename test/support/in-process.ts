import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';

const socket = new Socket();

/** Hands a listener one request with no socket between, which lets a property test make thousands. */
export function ask(listener, method, url) {
  const req = Object.assign(new IncomingMessage(socket), { method, url, headers: { host: 'localhost' } });
  // Express's error handler waits for the request to end.
  req.push(null);
  const res = new ServerResponse(req);
  return new Promise((resolve) => {
    res.end = (body) => resolve({ status: res.statusCode, headers: { ...res.getHeaders() }, body: `${body ?? ''}` });
    listener(req, res);
  });
}
