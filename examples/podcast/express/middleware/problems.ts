// Every error of the API is JSON of one shape (RFC 9457), the router's own refusals too.
import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import createError from 'http-errors';

export const noSuchEndpoint: RequestHandler = (_req, _res, next) => next(createError(404, 'There is no such endpoint'));

export const sendProblem: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  if (!error.expose) console.error(error);
  const { status, message, errors, headers = {} } = error.expose ? error : createError(500);
  res.status(status).set(headers).type('application/problem+json');
  res.json({ type: 'about:blank', title: STATUS_CODES[status], status, detail: message, errors });
};
