import { STATUS_CODES } from 'node:http';
import express, { type ErrorRequestHandler } from 'express';
import { expressRouter } from './app/routes.ts';

const limit = '16kb';

/** Express's own error page shows the stack trace unless NODE_ENV is production. */
const onError: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  const status = error.expose ? error.status : 500;
  if (status === 500) console.error(error);
  res.status(status).type('text').send(STATUS_CODES[status]);
};

export const app = express().use(express.json({ limit }), express.urlencoded({ limit }), expressRouter, onError);
