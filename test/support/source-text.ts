// Gives a function another source text and the same behaviour, as a comment, a minifier or a coverage tool does.

const TEXTS = [
  (list) => `(${list})=>f(${list})`,
  (list) => `(${list} /* next, ...rest = 1 */) => f(${list}) // next('route')\n`,
  (list) => `function (${list}) { const page = { next: null }; return f(${list}); }`,
  (list) => `function (${list}) { if (f === null) return [arguments, p0.next, 'router']; return f(${list}); }`,
  (list) => `({ class(${list}) { /[)'"]/.test(\`\${'[native code]'}\`); return f(${list}); } }).class`,
  (list) => `((${list}) => f(${list})).bind(null)`,
];

/** Returns a function that wraps each function that it is given in the next of the texts, beginning at `first`. */
export function disturbing(first) {
  let count = first;
  return (original) => {
    const list = Array.from({ length: original.length }, (_, at) => `p${at}`).join();
    return new Function('f', `return ${TEXTS[count++ % TEXTS.length](list)}`)(original);
  };
}
