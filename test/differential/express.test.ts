import { Router, truecastRouter } from '@truecast/express';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expressHosts } from '../support/hosts.ts';
import { assertProperty, SHARE } from '../support/property.ts';
import { ALL_ACTIONS, build, programs } from './express-programs.ts';
import { hostileTargets, joined, mostly, plainTargets, requests } from './paths.ts';

const simple = fc.constantFrom('a', 'a', 'b', '7', ':id', ':key');
const SYNTAX = {
  'Express 5': [
    '*rest',
    ':id.:key',
    ':id-b',
    'a{/:id}',
    '{:key}',
    'a{.:id}',
    '{a/}b',
    'a*key',
    ':"a b"',
    'A',
    '',
    '%61',
    'a.b',
    '100%',
  ],
  'Express 4': [
    '*',
    ':id?',
    ':id(\\d+)',
    ':key(a|b)?',
    '(a|b)',
    'a*',
    'ab?',
    'a+',
    ':id.:key?',
    ':id*',
    ':id(.*)',
    'a|/b',
    '?a',
    '[ab]',
    'A',
    '',
    '%61',
    'a.b',
  ],
};
const REGEXPS = [/^\/a\/(\d+)/, /b/, /^\/(?<id>[^/]+)\/?$/i, /^\/(a)(?:\/(b))?/, /^\/a/];

async function compare(expected, actual, asked, tally) {
  for (const [method, target] of asked) {
    const answer = await expected(method, target);
    expect(await actual(method, target), `${method} ${target}`).toEqual(answer);
    tally.steps += answer.log.length;
  }
}

describe.each(expressHosts)("against $name's own router", ({ name, express }) => {
  test('Router runs the same steps with the same fields, and gives the same answer', async () => {
    const text = mostly(
      joined(mostly(simple, fc.constantFrom(...SYNTAX[name]))),
      joined(simple).map((path) => `${path}/`),
      8,
    );
    const one = mostly(text, fc.constantFrom(...REGEXPS, '', name === 'Express 4' ? '*' : '*all'), 8);
    const path = mostly(one, fc.array(one, { minLength: 1, maxLength: 2 }), 8);
    const options = fc.record(
      { caseSensitive: fc.boolean(), strict: fc.boolean(), mergeParams: fc.boolean() },
      { requiredKeys: [] },
    );
    const see = (req) => [
      String(req.route?.path),
      { ...req.route?.methods },
      Object.getPrototypeOf(req.params) === null,
    ];
    const tally = { steps: 0 };
    await assertProperty(
      400,
      fc.asyncProperty(
        // A second next() does not go back into a route that the request has left, as it can in Express.
        mostly(
          programs({
            routes: path,
            prefixes: path,
            actions: ALL_ACTIONS.filter((action) => action !== 'twice'),
            options,
          }),
          programs({ routes: path, prefixes: path, actions: ['twice', 'answer', 'error', 'throw'], options }),
        ),
        requests(
          mostly(fc.oneof(plainTargets, hostileTargets), fc.constant('*'), 30),
          'GET',
          'GET',
          'POST',
          'HEAD',
          'OPTIONS',
          'PURGE',
        ),
        async (program, asked) => {
          // Where a pattern has a name twice, Express 4 calls its callbacks again if any callback has changed the value.
          const text = JSON.stringify(program);
          fc.pre(
            name === 'Express 5' ||
              !/"name":"\w+","action":"write"/.test(text) ||
              !/"path":[^v]*?:id[^v]*?:id/.test(text),
          );
          let theirs;
          try {
            theirs = build(express, express.Router, program, see);
          } catch {
            // `Router` then tries the other version's syntax.
            fc.pre(false);
          }
          const ours = build(express, (given) => Router({ ...given, onProblem: 'ignore' }), program, see);
          await compare(theirs, ours, asked, tally);
        },
      ),
    );
    expect(tally.steps).toBeGreaterThan(1000 * SHARE);
  });

  test('truecastRouter() runs the same steps with the same url, baseUrl and params', async () => {
    // Left out, because they differ on purpose:
    // - A name that a pattern repeats asks for equal values.
    // - A second next() is an error.
    // - Express 4 joins a prefix and a rewritten URL with no slash between them, which Express 5 has mended.
    // - OPTIONS is answered only with allowedMethods, and a GET route gives way to a later one for HEAD.
    // - Paths are plain, as routes read them narrowly, and refuse those that are unsafe.
    const path = joined(simple).filter((text) => !/(:\w+).*\1/.test(text));
    const actions = ALL_ACTIONS.filter(
      (action) => action !== 'twice' && (name === 'Express 5' || action !== 'rewrite'),
    );
    const tally = { steps: 0 };
    await assertProperty(
      400,
      fc.asyncProperty(
        programs({ routes: path, prefixes: path, actions, options: fc.constant({}) }),
        requests(plainTargets, 'GET', 'GET', 'POST'),
        async (program, asked) => {
          const theirs = build(express, () => express.Router({ mergeParams: true, caseSensitive: true }), program);
          await compare(
            theirs,
            build(express, () => truecastRouter({ onProblem: 'ignore' }), program),
            asked,
            tally,
          );
        },
      ),
    );
    expect(tally.steps).toBeGreaterThan(1000 * SHARE);
  });
});
