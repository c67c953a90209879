import { pipeline, Readable } from 'node:stream';
import { type Host, isJson } from '@truecast/core/host';
import type { Response } from 'express';
import type { ExpressRun } from './saved.js';

export const REPLY_METHODS: Pick<Host<ExpressRun>, 'replyOwner' | 'send' | 'failReply'> = {
  replyOwner: ({ response }) => response,

  // Report to `req.next`, as `res.sendFile()` does. A throw would end the process if `reply` was called from a
  // callback.
  failReply: ({ context: req }, error) => req.next?.(error),

  send(run, reply, type) {
    const res = run.response as Response;
    const { status, body } = reply;
    res.status(status);
    if (type === undefined) return void res.end();
    res.set('Content-Type', type);
    if (!(body instanceof Readable)) return void (isJson(reply, type) ? res.json(body) : res.send(body));
    pipeline(body, res, (error) => {
      if (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE') REPLY_METHODS.failReply(run, error);
    });
  },
};
