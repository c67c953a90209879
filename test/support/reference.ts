// A plain reading of the manual's patterns that shares no code with the matcher. It tries route after route and split
// after split, and works on the pieces that a pattern was generated from, so it needs no parser.

export function referenceMatches(routes, options, method, target) {
  const path = read(target);
  if (typeof path === 'number') return path;
  return routes.flatMap((route, value) => {
    if (route.method !== '*' && route.method !== method) return [];
    const captures = matchPattern(route.pattern, options, path);
    return captures ? [{ value, pattern: route.pattern.text, captures }] : [];
  });
}

function read(target) {
  const raw = target.split(/[?#]/)[0];
  const sent = raw.split('/').slice(1);
  const slash = sent.at(-1) === '';
  if (slash) sent.pop();
  try {
    const segments = sent.map(decodeURIComponent);
    const steps = segments.flatMap((segment) => segment.split(/[/\\]/));
    if (steps.some((step) => step === '.' || step === '..' || step.includes('\0'))) return 400;
    return { sent, segments, slash };
  } catch {
    return 400;
  }
}

function matchPattern({ pieces, ending }, options, path) {
  const { strict = false, index = 'index.html', caseSensitive = true } = options;
  const flags = caseSensitive ? '' : 'i';
  const whole = (source, value) => new RegExp(`^(?:${source})$`, flags).test(value);
  const isText = (text, value) => whole(text.replace(/[^\w]/g, '\\$&'), value);
  const isLiteral = (text, at) =>
    isText(text, path.segments[at]) &&
    !path.sent[at]
      .match(/%../g)
      ?.some((code) => /[\w.-]/.test(String.fromCharCode(Number.parseInt(code.slice(1), 16))));

  const split = (parts, value) => {
    if (parts.length === 0) return value === '' ? {} : null;
    const [part, ...later] = parts;
    for (let length = value.length; length > 0; length--) {
      const head = value.slice(0, length);
      const fits = part.literal ? isText(part.literal, head) : !part.source || whole(part.source, head);
      const rest = fits && split(later, value.slice(length));
      if (rest) return part.name ? { [part.name]: head, ...rest } : rest;
    }
    return null;
  };

  const take = (piece, at, captures, isLast) => {
    const value = path.segments[at];
    if (!value) return null;
    if (piece.literal) return isLiteral(piece.literal, at) ? captures : null;
    if (piece.choice) {
      const name = isLast && !ending ? value.replace(/^(.+)\.[^.]+$/s, '$1') : value;
      return whole(piece.choice, value) || whole(piece.choice, name) ? captures : null;
    }
    const found = split(piece.parts ?? [piece], value);
    if (!found || (piece.name in captures && captures[piece.name] !== value)) return null;
    return { ...captures, ...found };
  };

  const finish = (at, captures, lastTaken, skippedLast) => {
    const left = path.segments.length - at;
    if (ending === '*') {
      if (skippedLast && left > 0) return null;
      const rest = left > 0 ? `/${path.sent.slice(at).join('/')}${path.slash ? '/' : ''}` : '/';
      return { ...captures, remainingSegments: rest.replace(/^[/\\]+/, '/') };
    }
    if (ending === '*:rest') {
      if (left === 0) return at === 0 ? { ...captures, rest: '' } : null;
      const rest = path.segments.slice(at).join('/') + (path.slash ? '/' : '');
      return /^[/\\]/.test(rest) ? null : { ...captures, rest };
    }
    if (ending === '/' && left === 1 && index && isLiteral(index, at)) return strict && path.slash ? null : captures;
    if (left > 0) return null;
    if (at === 0) return captures;
    if (ending === '/') return path.slash || !(strict || lastTaken.wildcard) ? captures : null;
    return strict && path.slash ? null : captures;
  };

  const firstOnward = pieces.findIndex((piece) => piece.optional === 'onward');
  const isOnward = (at) => firstOnward >= 0 && at >= firstOnward && pieces[at]?.name && pieces[at].optional !== 'alone';
  const isOptional = (at) => isOnward(at) || pieces[at]?.optional === 'alone';
  const walk = (from, at, captures, lastTaken, skippedLast) => {
    const piece = pieces[from];
    if (!piece) return finish(at, captures, lastTaken, skippedLast);
    const taken = take(piece, at, captures, from === pieces.length - 1);
    const found = taken && walk(from + 1, at + 1, taken, piece, skippedLast && isOptional(from));
    if (found || !isOptional(from)) return found;
    let next = from + 1;
    if (isOnward(from) || !piece.source) while (isOptional(next)) next++;
    return walk(next, at, captures, lastTaken, true);
  };
  return walk(0, 0, {}, null, false);
}
