import fc from 'fast-check';

// Few words, so that patterns and paths meet often.
const WORDS = ['a', 'ab', 'A', 'b', '7', '12', 'a-b', 'a.html', 'index.html', 'é'];
const SOURCES = ['\\d+', '[a-z]+', 'a|12', '(a|b)+'];

const source = fc.option(fc.constantFrom(...SOURCES), { nil: undefined, freq: 2 });

/** Each gives a piece for the segment at some place, which keeps names apart. */
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...WORDS).map((literal) => () => ({ literal, text: literal })) },
  {
    weight: 5,
    arbitrary: fc
      .tuple(source, fc.constantFrom('', '', '', 'alone', 'onward'), fc.constantFrom(false, false, false, true))
      .map(([source, optional, repeated]) => (at) => {
        const name = repeated ? 'same' : `c${at}`;
        const text =
          optional === 'onward'
            ? `{${name}?${source ? `:${source}` : ''}}`
            : `:${name}${source ? `(${source})` : ''}${optional ? '?' : ''}`;
        return { name, source, optional, text };
      }),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      () => ({ wildcard: true, text: '*' }),
      () => ({ choice: 'a|index', text: '(a|index)' }),
      () => ({ parts: [{}, { literal: '.html' }], text: '*.html' }),
      () => ({ parts: [{ literal: 'a.' }, {}], text: 'a.*' }),
      (at) => ({ parts: [{ name: `x${at}` }, { literal: '-' }, { name: `y${at}` }], text: `:x${at}-:y${at}` }),
      (at) => ({ parts: [{ literal: 'a' }, { name: `x${at}` }], text: `a{x${at}}` }),
      (at) => ({ parts: [{ name: `x${at}`, source: '\\d+' }, { name: `y${at}` }], text: `{x${at}:\\d+}{y${at}}` }),
    ),
  },
);

export const pattern = fc
  .tuple(fc.array(piece, { maxLength: 3 }), fc.constantFrom('', '', '', '/', '*', '*:rest'))
  .map(([makers, wanted]) => {
    const pieces = makers.map((make, at) => make(at));
    // With nothing after it, a lone `*` would be a closing one, and an empty pattern is the root directory.
    const ending = wanted === '' && (pieces.length === 0 || pieces.at(-1).wildcard) ? '/' : wanted;
    const body = pieces.map(({ text }) => `/${text}`).join('');
    return { pieces, ending, text: ending.startsWith('*') ? `${body}/${ending}` : body + ending };
  });

export const method = fc.constantFrom('GET', 'GET', 'POST', 'PURGE');

export const table = (maxLength) =>
  fc.array(fc.record({ method: fc.oneof(method, fc.constant('*')), pattern }), { minLength: 1, maxLength });

export const matcherOptions = fc.record(
  { caseSensitive: fc.boolean(), strict: fc.boolean(), index: fc.constantFrom('index.html', 'a', false) },
  { requiredKeys: [] },
);

export const PLAIN_SEGMENTS = [...WORDS.map(encodeURIComponent), 'z', '7a', 'a-b-7', 'index'];
const ODD_SEGMENTS = ['', '%61', 'a%2Fb', '%2Fa', 'a\\b', '.', '..', 'a.', '.a', '%', '%00', 'a%20b', 'é', '%C3%89'];

export const target = fc
  .tuple(
    fc.array(
      fc.oneof(
        { weight: 7, arbitrary: fc.constantFrom(...PLAIN_SEGMENTS) },
        { weight: 1, arbitrary: fc.constantFrom(...ODD_SEGMENTS) },
      ),
      { maxLength: 4 },
    ),
    fc.constantFrom('', '', '', '/', '?q=/a%', '/?q', '#/..'),
  )
  .map(([segments, tail]) => `/${segments.join('/')}${tail}`);
