import { truecastRouter } from '@truecast/express';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matcherOptions, pattern } from '../support/arbitraries.ts';
import { assertProperty, SHARE } from '../support/property.ts';

const final = () => {};
const routerFor = (text, options) =>
  truecastRouter({ ...options, onProblem: 'ignore' }).get(text, { name: 'it' }, final);

test.each([
  ['/', undefined, '/'],
  ['/docs/', {}, '/docs/'],
  ['/café/:id\\:archive', { id: 'a/b ?' }, '/caf%C3%A9/a%2Fb%20%3F:archive'],
  ['/users/{id:\\d+}', { id: 0 }, '/users/0'],
  ['/user/{id?}/{tab}', { id: 7, tab: undefined }, '/user/7'],
  ['/:lang?/posts', {}, '/posts'],
  ['/:from-:to', { from: 'a-b', to: 'c' }, '/a-b-c'],
  ['/files/*:path', { path: 'a b/c/' }, '/files/a%20b/c/'],
  ['/*:path', { path: '' }, '/'],
  ['/app/*', {}, '/app'],
  ['/app/*', { remainingSegments: '/a%2Fb' }, '/app/a%2Fb'],
])('%s with %o is %s', (text, captures, url) => {
  expect(routerFor(text).url('it', captures)).toBe(url);
});

test.each([
  ['/:id', {}, /capture id is missing/],
  ['/:id', { id: 1, page: 2 }, /has no capture "page"/],
  ['/:id', { id: null }, /must be a string or a number/],
  ['/:id', { id: '' }, /would not match/],
  ['/:id', { id: '..' }, /\.\. segment/],
  ['/:id', { id: '\ud800' }, /not valid Unicode/],
  ['/{id:\\d+}', { id: 'x' }, /would not match/],
  ['/:from-:to', { from: 'a', to: 'b-c' }, /read back as \{"from":"a-b","to":"c"\}/],
  ['/{a?}/{b}', { b: 'x' }, /read back as \{"a":"x"\}/],
  ['/*.html', {}, /no name, so it cannot be filled in/],
  ['/*:path', { path: '/example.test' }, /would not match/],
  ['/*', { remainingSegments: '//example.test' }, /another site/],
  ['/*', { remainingSegments: '/\\example.test' }, /encoded path/],
])('%s with %o throws', (text, captures, message) => {
  expect(() => routerFor(text).url('it', captures)).toThrow(message);
});

test('a query is encoded, with arrays repeated and empty values left out', () => {
  const router = routerFor('/s');
  expect(router.url('it', {}, { query: { q: 'a&b', tag: [1, true], none: undefined } })).toBe(
    '/s?q=a%26b&tag=1&tag=true',
  );
  expect(router.url('it', {}, { query: new URLSearchParams('a=1&a=2') })).toBe('/s?a=1&a=2');
  expect(router.url('it', {}, { query: {} })).toBe('/s');
  expect(() => router.url('it', {}, { query: { a: {} } })).toThrow(/query value a must be/);
});

test('a path that an earlier route would take throws', () => {
  const router = truecastRouter().any('/*', (_req, _res, next) => next());
  router.get('/users/me', final).get('/users/:id', { name: 'user' }, final);
  expect(router.url('user', { id: 7 })).toBe('/users/7');
  expect(() => router.url('user', { id: 'me' })).toThrow(/would go to GET \/users\/me/);
});

test('an unknown name throws, and so does a name that is taken', () => {
  expect(() => routerFor('/a').url('other')).toThrow(/No route is named "other".*it/);
  expect(() => routerFor('/a').post('/b', { name: 'it' }, final)).toThrow(/because GET \/a \(.*url\.test\.ts:\d+\) is/);
});

test('url() throws, or gives a path that a browser keeps and that matches back to the same captures', () => {
  const value = fc.oneof(
    fc.constantFrom('a', '7', '12'),
    fc.string({ unit: fc.constantFrom(...'a7-./\\%?# é\0'), maxLength: 4 }),
  );
  const values = fc.array(fc.option(value, { freq: 8 }), { minLength: 7, maxLength: 7 });
  let built = 0;
  assertProperty(
    3000,
    fc.property(pattern, matcherOptions, values, ({ text, pieces, ending }, options, values) => {
      const names = [
        ...pieces.flatMap((piece) => piece.parts ?? piece).flatMap(({ name }) => name ?? []),
        ...(ending === '*:rest' ? ['rest'] : []),
      ];
      const captures = Object.fromEntries(
        names.map((name, at) => [name, values[at]]).filter(([, given]) => given !== null),
      );
      const router = routerFor(text, options);
      let url;
      try {
        url = router.url('it', captures);
      } catch (error) {
        return void expect(error.message).toMatch(/^Cannot build a URL/);
      }
      built++;
      expect(new URL(url, 'http://a.test').href).toBe(`http://a.test${url}`);
      const { route, captures: back } = router.explain('GET', url);
      expect([route.name, back]).toEqual(['it', ending === '*' ? { ...captures, remainingSegments: '/' } : captures]);
    }),
  );
  expect(built).toBeGreaterThan(1000 * SHARE);
});
