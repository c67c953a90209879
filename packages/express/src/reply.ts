import { finished, Readable } from 'node:stream';
import { firstByteOf, type Host, isJson, removeContentHeaders } from '@truecast/core/host';
import type { Response } from 'express';
import { sendJsonDirectly } from './direct-json.js';
import { innerMethodsOf, nextOfHandler, watchJson } from './json-methods.js';
import type { ExpressRun } from './saved.js';

type ReplyMethods = 'replyOwner' | 'jsonReplacer' | 'send' | 'failReply' | 'watchJson' | 'nextOfHandler';

export const REPLY_METHODS: Pick<Host<ExpressRun>, ReplyMethods> = {
  watchJson,
  nextOfHandler,
  replyOwner: ({ response }) => response,
  jsonReplacer: ({ context: req }) => req.app?.get?.('json replacer'),

  // Report to `req.next`, as `res.sendFile()` does. A throw would end the process if the handler responds from a
  // callback. Wait for the handler's next statements, which may be `res.end()` or `next()`.
  failReply({ context: req, response: res }, error, replies) {
    const { next } = req;
    const report = (): void => {
      replies.phase = 'over';
      if (!res.headersSent) res.statusCode = 500;
      next?.(error);
    };
    const reported = Promise.resolve().then(report);
    void replies.waitFor(reported);
    return reported;
  },

  send(run, status, body, type) {
    const res = run.response as Response;
    const isPlainJson = type === 'application/json' && isJson(body, type);
    if (isPlainJson && sendJsonDirectly(run, innerMethodsOf(res), status, body)) return;
    res.status(status);

    if (type === undefined) return void res.end();
    res.set('Content-Type', type);
    if (body instanceof Readable) sendStream(run, body);
    else if (isJson(body, type)) res.json(body);
    else res.send(body);
  },
};

function sendStream(run: ExpressRun, stream: Readable): void {
  const { context: req, response: res } = run;
  const fail = (error: unknown): void => {
    // The stream is also closed early when the client has gone, which is no error.
    if (res.destroyed || res.writableEnded) return;
    stream.unpipe(res);
    if (res.headersSent) res.destroy();
    else {
      removeContentHeaders(res);
      res.statusCode = 500;
    }
    req.next?.(error);
  };
  if (req.method !== 'HEAD' && !req.fresh) {
    finished(stream, { writable: false }, (error) => error && fail(error));
    stream.pipe(res);
    return;
  }
  // No body is to be sent, and the stream may never end. Wait only for a file to open, since it may be missing.
  const end = (): void => void (req.fresh ? (res as Response).send() : res.end());
  if ('pending' in stream) firstByteOf(stream).then(end).catch(fail);
  else end();
}
