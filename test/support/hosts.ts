import { once } from 'node:events';
import { Agent, createServer } from 'node:http';
import { connect } from 'node:net';
import { setImmediate as tick } from 'node:timers/promises';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import mount from 'koa-mount';
import serveStatic from 'koa-static';
import Koa2 from 'koa2';
import supertest from 'supertest';
import { onTestFinished, vi } from 'vitest';

// Each host behind one face, so that a test is written once. A "subject" is Express's req or Koa's ctx.

function expressHost(name, express) {
  return {
    name,
    express,
    router: (options) => forExpress.truecastRouter({ onProblem: 'ignore', ...options }),
    Router: (options) => forExpress.Router({ onProblem: 'ignore', ...options }),
    /** A `Router` as middleware. */
    served: (router) => router,
    gate: forExpress.gate,
    replaceGate: forExpress.replaceGate,
    native: forExpress.native,
    secured: forExpress.secured,
    answer: (req, status, body) => void req.res.status(status).send(body),
    setStatus: (req, status) => void req.res.status(status),
    middleware: (action) => (req, _res, next) => action(req, next),
    /** A 404 page for `use`, where a function of `req` alone would be a gate. */
    notFound: (_req, res) => void res.sendStatus(404),
    mount: (path, middleware) => express.Router().use(path, middleware),
    static: (root) => express.static(root),
    listener(stack, errors) {
      const app = express().set('env', 'test');
      app.use(stack, (error, req, _res, next) => {
        errors.push({ error, subject: req });
        next(error);
      });
      return app;
    },
  };
}

function koaHost(name, Koa) {
  return {
    name,
    router: (options) => forKoa.truecastRouter({ onProblem: 'ignore', ...options }),
    Koa,
    Router: (options) => new forKoa.Router({ onProblem: 'ignore', ...options }),
    served: (router) => router.routes(),
    gate: forKoa.gate,
    replaceGate: forKoa.replaceGate,
    native: forKoa.native,
    secured: forKoa.secured,
    answer: (ctx, status, body) => void Object.assign(ctx, { status, body }),
    setStatus: (ctx, status) => void Object.assign(ctx, { status }),
    middleware: (action) => (ctx, next) => action(ctx, next),
    notFound: (ctx) => void Object.assign(ctx, { status: 404, body: 'Not Found' }),
    mount,
    static: (root) => serveStatic(root),
    listener(stack, errors) {
      const app = new Koa().on('error', (error, ctx) => errors.push({ error, subject: ctx }));
      for (const middleware of stack) app.use(middleware);
      return app.callback();
    },
  };
}

function withShorthands(host) {
  return {
    ...host,
    /** A handler that answers with a text, or with what a function makes of the subject. */
    reply: (body) => (subject) => host.answer(subject, 200, typeof body === 'function' ? body(subject) : body),
    /** The host's own middleware, which only notes that it ran. */
    pass: (log, label) =>
      host.middleware((_subject, next) => {
        log.push(label);
        return next();
      }),
    async serve(...stack) {
      const failures = [];
      const client = await listen(host.listener(stack, failures));
      return Object.assign(client, { failures, messages: () => failures.map(({ error }) => error.message) });
    },
  };
}

export const expressHosts = [expressHost('Express 5', express5), expressHost('Express 4', express4)].map(
  withShorthands,
);
export const koaHosts = [koaHost('Koa 3', Koa3), koaHost('Koa 2', Koa2)].map(withShorthands);
export const hosts = [...expressHosts, ...koaHosts];

/** Each host with each kind of router. `make` gives a router, and `served` turns it into middleware. */
export const routerKinds = hosts.flatMap((host) => [
  { name: `truecastRouter() on ${host.name}`, host, make: host.router, served: (router) => router },
  { name: `Router on ${host.name}`, host, make: host.Router, served: host.served },
]);

/** A gate that notes that it ran. */
export function gate(log, label, result = true) {
  return () => {
    log.push(label);
    return result;
  };
}

/** Serves on loopback until the test ends. Gives supertest, with `raw` for targets that it would tidy. */
export async function listen(listener) {
  const server = createServer(listener).listen({ port: 0, host: '127.0.0.1', backlog: 2048 });
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  // A new connection would cost more than the request on it.
  const agent = new Agent({ keepAlive: true });
  const methods = Object.entries(supertest(server)).map(([name, send]) => [name, (path) => send(path).agent(agent)]);
  return Object.assign(Object.fromEntries(methods), { port, raw: (target, method) => sendRaw(port, target, method) });
}

async function sendRaw(port, target, method = 'GET') {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${method} ${target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`, 'latin1');
  const reply = Buffer.concat(await socket.toArray()).toString();
  return { status: Number(reply.slice(9, 12)), text: reply.slice(reply.indexOf('\r\n\r\n') + 4) };
}

/** Catches the process warnings of the test. Gives a function that waits for those that are due, and lists them. */
export function watchWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return async () => {
    // A mounted router hands its check to the one around it, which takes one more turn.
    await tick();
    await tick();
    return spy.mock.calls.map(([message, { code }]) => ({ message, code }));
  };
}
