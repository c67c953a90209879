import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';

test.each(hosts.flatMap((host) => ['router', 'Router'].map((kind) => ({ host, kind }))))(
  "$kind on $host.name reads no function's text during a request, not even the first",
  async ({ host, kind }) => {
    const user = host.gate(() => ({ id: 1 }));
    const Id = z.object({ id: z.string() });
    const inner = host[kind]().guard('/*', [() => true, user]);
    inner.get('/a/:id', { params: Id, responses: { 200: Id } }, (subject) =>
      (subject.res?.reply ? subject.res : subject).reply(200, { id: 'a' }),
    );
    inner.get('/b', { needs: () => false }, host.reply('b'));
    const served = (router) => (kind === 'Router' ? host.served(router) : router);
    const listener = host.listener([host.gate(() => true), served(host[kind]().use('/in', served(inner)))], []);

    const read = vi.spyOn(Function.prototype, 'toString');
    onTestFinished(() => read.mockRestore());
    const statuses = [];
    for (const path of ['/in/a/1', '/in/b', '/in/none']) statuses.push((await ask(listener, 'GET', path)).status);
    expect([statuses, read.mock.contexts]).toEqual([[200, 403, 404], []]);
  },
);
