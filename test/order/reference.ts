// The order of the manual, followed on a flat list of the whole tree. It shares no code with the planner.

/** Every item in the order written, with its whole pattern and the mounts that it is in. A mount has an end. */
export function flatten(items, base = [], mounts = []) {
  return items.flatMap((item) => {
    const line = { ...item, base, mounts, whole: [...base, ...item.pattern] };
    if (item.kind !== 'mount') return line;
    return [line, ...flatten(item.items, line.whole, [...mounts, line]), { ...line, kind: 'end' }];
  });
}

const begins = (pattern, path) =>
  pattern.length <= path.length && pattern.every((one, at) => one === ':' || one === path[at]);
const matches = (pattern, path) => pattern.length === path.length && begins(pattern, path);
const isGroup = ({ kind }) => kind === 'guard' || kind === 'group';
const routerOf = ({ mounts }) => mounts.at(-1);
const isIn = ({ mounts }, router) => !router || mounts.includes(router);

export function covers(line, { method, path }) {
  if (line.kind === 'route') return line.method === method && matches(line.whole, path);
  const { whole, except } = line;
  return begins(whole, path) && !(except?.method === method && matches([...whole, ...except.below], path));
}

export const valuesOf = ({ whole }, { path }) => whole.flatMap((one, at) => (one === ':' ? path[at] : [])).join();

/** What runs for a request, as `id values` for each step, and then `answer` or `host`. */
export function reference(items, sent, { usesNeedRoute }) {
  const lines = flatten(items);
  const request = { ...sent };
  const log = [];
  const passed = new Map();
  const used = new Set();
  /** The last line that has had its turn: in the whole list, and in each router. */
  let place = null;
  const places = new Map();

  const isAbove = (line, other) => !line || !other || lines.indexOf(line) < lines.indexOf(other);
  const routesIn = (router) => lines.filter((line) => line.kind === 'route' && isIn(line, router));
  const isRouted = (router) => !usesNeedRoute || routesIn(router).some((route) => covers(route, request));
  const hasTurn = (line) =>
    isAbove(place, line) &&
    covers(line, request) &&
    !isGroup(line) &&
    (line.kind !== 'use' || (!used.has(line) && isRouted(routerOf(line))));

  /** Whether a route or, with none, the way out waits for a group. */
  function waitsFor(route, group) {
    if (!route || group.kind === 'guard' || group.isEmpty || group.id === route.group) return true;
    return isAbove(group, route) && routerOf(group) !== routerOf(route);
  }

  /** Whether middleware that is not to run in its turn runs before a group all the same. */
  function goesBefore(use, group, route) {
    if (!isAbove(use, group) || used.has(use) || !isAbove(places.get(routerOf(use)), use)) return false;
    // The middleware of a router that has nothing else to do with the request is for that router's own groups alone.
    const isPassedBy = (mount) => place !== mount && !isAbove(place, mount) && !isIn(place, mount);
    const lacksRoute = (mount) => routesIn(mount).length > 0 && (!isAbove(mount, route) || !isRouted(mount));
    return use.mounts.every(
      (mount) => isIn(group, mount) || !(isPassedBy(mount) || (usesNeedRoute && lacksRoute(mount))),
    );
  }

  /** Gives whether the step has changed the request. */
  function run(line, isInTurn) {
    if (isInTurn) place = line;
    if (isInTurn) places.set(routerOf(line), line);
    if (line.kind === 'mount' || line.kind === 'end') return false;
    const before = JSON.stringify(request);
    log.push(`${line.id} ${valuesOf(line, request)}`);
    passed.set(line, valuesOf(line, request));
    used.add(line);
    const { path, method } = line.change ?? {};
    if (path) request.path = [...request.path.slice(0, (line.kind === 'use' ? line.whole : line.base).length), ...path];
    if (method) request.method = method;
    return JSON.stringify(request) !== before;
  }

  for (;;) {
    const route = lines.find((line) => line.kind === 'route' && hasTurn(line));
    const inTurn = lines.filter((line) => hasTurn(line) && isAbove(line, route));
    const way = [...inTurn];
    const joins = (line) =>
      isGroup(line)
        ? passed.get(line) !== valuesOf(line, request) &&
          (waitsFor(route, line) || way.some((other) => ['use', 'mount'].includes(other.kind) && isAbove(line, other)))
        : line.kind === 'use' && way.some((other) => isGroup(other) && goesBefore(line, other, route));
    for (const line of lines.toReversed()) if (covers(line, request) && joins(line)) way.push(line);

    if (lines.some((line) => way.includes(line) && run(line, inTurn.includes(line)))) continue;
    if (!route) return [...log, 'host'];
    run(route, true);
    if (route.answers) return [...log, 'answer'];
  }
}
