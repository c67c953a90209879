import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty, SHARE } from '../support/property.ts';
import { covers, flatten, reference, valuesOf } from './reference.ts';
import { declare, requests, trees } from './trees.ts';

/** The request as the outermost router would see it. */
function wholeRequest({ baseUrl = '', url, method }) {
  return { method, path: `${baseUrl}${url}`.split('/').filter(Boolean) };
}

/** Gives a function that sends a request to the tree, and gives what `note` made of each step and then of the end. */
function serving(host, make, tree, note) {
  const lines = new Map(flatten(tree).map((line) => [line.id, line]));
  let log;
  const router = declare(host, make, tree, ({ id }, subject) => log.push(note(lines.get(id), subject)));
  const end = (subject) => log.push(note(null, subject)) && host.answer(subject, 200, 'host');
  const listener = host.listener([router, end], []);
  return async ({ method, path }) => {
    log = [];
    const { body, status } = await ask(listener, method, `/${path.join('/')}`);
    return { log, body, status };
  };
}

const capturesOf = ({ whole }, captures) => whole.flatMap((one, at) => (one === ':' ? captures[`at${at}`] : [])).join();

describe.each(hosts)('random trees on $name', (host) => {
  const kinds = {
    truecastRouter: () => host.router(),
    // On Koa, a Router picks its entries as the request arrives, and takes copies of those that are nested in it.
    ...(host.express && { Router: () => host.Router({ mergeParams: true }) }),
  };

  // Express 4's router, and so a Router there, joins a prefix and a rewritten URL with no slash between them.
  test.each(host.name === 'Express 5' ? Object.keys(kinds) : ['truecastRouter'])(
    '%s runs the steps that the reference does, with their captures',
    async (kind) => {
      let steps = 0;
      await assertProperty(
        400,
        fc.asyncProperty(trees(), requests, async (tree, asked) => {
          const send = serving(host, kinds[kind], tree, (line, subject) =>
            line ? `${line.id} ${capturesOf(line, kind === 'Router' ? subject.params : subject.route)}` : [],
          );
          for (const request of asked) {
            const { log, body } = await send(request);
            expect([...log.flat(), body], JSON.stringify(request)).toEqual(
              reference(tree, request, { usesNeedRoute: !host.express }),
            );
            steps += log.length;
          }
        }),
      );
      expect(steps).toBeGreaterThan(5000 * SHARE);
    },
  );

  test('with guards that rewrite too, none is got round and no middleware runs twice', async () => {
    let checked = 0;
    await assertProperty(
      400,
      fc.asyncProperty(
        trees({ guardChanges: true }),
        requests,
        fc.infiniteStream(fc.boolean()),
        async (tree, asked, choices) => {
          const make = () => (host.express && choices.next().value ? kinds.Router() : host.router());
          const send = serving(host, make, tree, (line, subject) => ({
            line,
            now: wholeRequest(subject),
            values: line && capturesOf(line, subject.params),
          }));
          const guards = flatten(tree).filter(({ kind }) => kind === 'guard');
          for (const request of asked) {
            const { log } = await send(request);
            for (const [at, { line, now }] of log.entries()) {
              if (line?.kind === 'guard' || line?.kind === 'group') continue;
              const ran = (id) => log.slice(0, at).filter((earlier) => earlier.line?.id === id);
              if (line?.kind === 'use') expect(ran(line.id)).toEqual([]);
              for (const guard of guards.filter(
                (guard) => covers(guard, now) && (line?.kind !== 'use' || guard.id < line.id),
              )) {
                expect(
                  ran(guard.id).map(({ values }) => values),
                  JSON.stringify([request, guard.id, line?.id]),
                ).toContain(valuesOf(guard, now));
                checked++;
              }
            }
          }
        },
      ),
    );
    expect(checked).toBeGreaterThan(1000 * SHARE);
  });
});
