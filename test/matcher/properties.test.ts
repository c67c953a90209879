import { createMatcher, PathError, PatternError } from '@truecast/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matcherOptions, method, table, target } from '../support/arbitraries.ts';
import { assertProperty, SHARE } from '../support/property.ts';
import { referenceMatches } from '../support/reference.ts';

function orStatus(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof PathError) return error.status;
    throw error;
  }
}

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

test('the matcher agrees with a route-by-route reference, as routes are added', () => {
  let matched = 0;
  const requests = fc.array(fc.tuple(method, target), { minLength: 12, maxLength: 12 });
  assertProperty(
    600,
    fc.property(table(10), matcherOptions, requests, (routes, options, requests) => {
      const matcher = createMatcher(options);
      for (const [at, route] of routes.entries()) {
        matcher.add(route.method, route.pattern.text, at);
        if (at !== 2 && at !== routes.length - 1) continue;
        for (const [method, target] of requests) {
          const expected = referenceMatches(routes.slice(0, at + 1), options, method, target);
          expect(orStatus(() => matcher.matchAll(method, target))).toEqual(expected);
          expect(orStatus(() => matcher.match(method, target))).toEqual(expected === 400 ? 400 : (expected[0] ?? null));
          if (expected[0]) matched++;
        }
      }
    }),
  );
  expect(matched).toBeGreaterThan(1000 * SHARE);
});

test('any string is a route or a PatternError, and any target a match, null or a PathError', () => {
  const patterns = fc.oneof(fc.string({ unit: 'binary' }), textOf(...'/:*{}()[]?\\.-+|a1%', ':a', '{b', '\\d'));
  const targets = fc.oneof(fc.string({ unit: 'binary' }), textOf(...'//%.\\?#a1\0\ud800', '%2e', '%C3', 'http://'));
  assertProperty(
    5000,
    fc.property(patterns, targets, (pattern, target) => {
      const matcher = createMatcher();
      try {
        matcher.add('GET', pattern, 1);
      } catch (error) {
        expect(error).toBeInstanceOf(PatternError);
        expect(error.position).toBeGreaterThanOrEqual(0);
      }
      matcher.add('GET', '/:a/*', 2);
      for (const tried of [target, `/${target}`]) {
        const all = orStatus(() => matcher.matchAll('GET', tried));
        expect(orStatus(() => matcher.match('GET', tried))).toEqual(Array.isArray(all) ? (all[0] ?? null) : all);
      }
    }),
  );
});

test('a constraint means what it does to RegExp, alone and within a segment', () => {
  const unit = fc.constantFrom(
    ...'abK1é.',
    '\\d',
    '\\w',
    '\\s',
    '\\S',
    '\\-',
    '[\\w-.]',
    '[^a]',
    '[^]',
    '\\u00e9',
    '😀',
  );
  const count = fc.constantFrom('', '', '+', '*', '?', '+?', '{2}', '{1,2}');
  const { expression } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      { weight: 5, arbitrary: fc.tuple(unit, count).map((parts) => parts.join('')) },
      { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\B') },
      { weight: 2, arbitrary: fc.tuple(tie('expression'), count).map(([inner, times]) => `(${inner})${times}`) },
    ),
    row: fc.array(tie('item'), { minLength: 1, maxLength: 3 }).map((items) => items.join('')),
    expression: fc.array(tie('row'), { minLength: 1, maxLength: 2 }).map((rows) => rows.join('|')),
  }));
  const value = fc.string({
    unit: fc.constantFrom(...'aabAk1éÉ- \n\r\v\u00a0\u2028\u212a😀'),
    minLength: 1,
    maxLength: 3,
  });
  let accepted = 0;
  assertProperty(
    500,
    fc.property(
      expression,
      fc.boolean(),
      fc.array(value, { minLength: 20, maxLength: 20 }),
      (source, caseSensitive, values) => {
        const matcher = createMatcher({ caseSensitive });
        matcher.add('GET', `/whole/{v:${source}}`, 1);
        matcher.add('GET', `/part/={v:${source}}=`, 2);
        const native = new RegExp(`^(?:${source})$`, caseSensitive ? '' : 'i');
        for (const v of values) {
          const expected = native.test(v) ? { v } : undefined;
          expect(matcher.match('GET', `/whole/${encodeURIComponent(v)}`)?.captures).toEqual(expected);
          expect(matcher.match('GET', `/part/=${encodeURIComponent(v)}=`)?.captures).toEqual(expected);
          if (expected) accepted++;
        }
      },
    ),
  );
  expect(accepted).toBeGreaterThan(300);
});

test('captures share a segment as greedy groups do, whether they are counted or run on the automaton', () => {
  const run = fc.tuple(fc.constantFrom('.', '\\d', '[a-]', 'a'), fc.constantFrom('+', '{1,2}', '{2}', '{2,}'));
  const part = fc.record({ source: run.map((pieces) => pieces.join('')), after: fc.constantFrom('', '-') });
  const value = fc.string({ unit: fc.constantFrom(...'aa11-'), minLength: 2, maxLength: 9 });
  let accepted = 0;
  assertProperty(
    300,
    fc.property(
      fc.array(part, { minLength: 2, maxLength: 3 }),
      fc.array(value, { minLength: 20, maxLength: 20 }),
      (parts, values) => {
        const spell = (capture) => parts.map(({ source, after }, at) => capture(`v${at}`, source) + after).join('');
        const native = new RegExp(`^${spell((name, source) => `(?<${name}>${source})`)}$`);
        const matcher = createMatcher();
        matcher.add('GET', `/run/${spell((name, source) => `{${name}:${source}}`)}`, 1);
        matcher.add('GET', `/automaton/${spell((name, source) => `{${name}:${source}|z}`)}`, 2);
        for (const text of values) {
          const groups = native.exec(text)?.groups;
          expect(matcher.match('GET', `/run/${text}`)?.captures).toEqual(groups);
          expect(matcher.match('GET', `/automaton/${text}`)?.captures).toEqual(groups);
          if (groups) accepted++;
        }
      },
    ),
  );
  expect(accepted).toBeGreaterThan(100 * SHARE);
});
