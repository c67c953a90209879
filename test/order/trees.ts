// Random trees of routers, with guards, groups, rewrites and method overrides at any depth.

import fc from 'fast-check';

const word = fc.constantFrom('a', 'a', 'b');
const segments = (most) =>
  fc.array(fc.oneof({ weight: 3, arbitrary: word }, { weight: 1, arbitrary: fc.constant(':') }), { maxLength: most });
const method = fc.constantFrom('GET', 'GET', 'POST');
const words = (least, most) => fc.array(word, { minLength: least, maxLength: most });

/** A rewrite replaces the path below the step's own prefix, which is all that it can see on Express. */
const change = fc.oneof(fc.record({ path: words(1, 2) }), fc.record({ method }));
const sometimes = (arbitrary, weight = 2) => fc.oneof({ weight, arbitrary: fc.constant({}) }, { weight: 1, arbitrary });

export const requests = fc.array(fc.record({ method, path: words(0, 4) }), { minLength: 8, maxLength: 8 });

/** In a pattern, `:` stands for a capture. `guardChanges` lets guards rewrite as well. */
export function trees({ guardChanges = false } = {}) {
  const kind = (name) => fc.constant(name);
  const route = fc.record({
    kind: kind('route'),
    method,
    pattern: segments(2),
    answers: fc.boolean(),
    change: sometimes(change, 4),
  });
  const guard = fc.record({
    kind: kind('guard'),
    pattern: segments(2),
    except: fc.option(fc.record({ method, below: words(0, 1) }), { freq: 2 }),
    change: guardChanges ? sometimes(change) : kind({}),
  });
  const group = fc.record({ kind: kind('group'), pattern: segments(1), routes: fc.array(route, { maxLength: 1 }) });
  const use = fc.record({ kind: kind('use'), pattern: segments(1), change: sometimes(change) });
  const routerOf = (depth) => {
    const leaves = [route, route, guard, group, use, use];
    if (depth === 0) return fc.array(fc.oneof(...leaves), { maxLength: 4 });
    const inner = routerOf(depth - 1);
    const mount = fc.record({ kind: kind('mount'), pattern: segments(1), items: inner });
    // Several routers at one prefix are found in another way than one is.
    const row = fc.tuple(segments(1), fc.array(routerOf(0), { minLength: 4, maxLength: 5 }));
    const mounts = row.map(([pattern, all]) => all.map((items) => ({ kind: 'mount', pattern, items })));
    const item = fc.oneof(
      { weight: 12, arbitrary: fc.oneof(...leaves, mount, mount, mount) },
      { weight: 1, arbitrary: mounts },
    );
    return fc.array(item, { minLength: 1, maxLength: 6 }).map((items) => items.flat());
  };
  return routerOf(2).map((items) => numbered(items, { count: 0 }));
}

/** Gives each item an id, and spells a group's routes out after it. */
function numbered(items, counter) {
  return items.flatMap((item) => {
    const id = counter.count++;
    if (item.kind === 'mount') return { ...item, id, items: numbered(item.items, counter) };
    if (item.kind !== 'group') return { ...item, id };
    const inside = (route) => ({
      ...route,
      id: counter.count++,
      group: id,
      pattern: [...item.pattern, ...route.pattern],
    });
    return [
      { kind: 'group', id, pattern: item.pattern, isEmpty: item.routes.length === 0 },
      ...item.routes.map(inside),
    ];
  });
}

/**
 * Declares a tree. `make` gives each router, and `onStep(item, subject)` hears of each step as it runs. In `options`,
 * `stepsOf` gives the functions to declare in place of an item's middleware, and `served` turns a router into
 * middleware.
 */
export function declare(host, make, items, onStep, options = {}, depth = 0) {
  const { stepsOf = (middleware) => [middleware], served = (router) => router } = options;
  const router = make();
  const scopes = new Map();
  // Captures are named by their place in the whole path, so that no two patterns disagree about a name.
  const text = (pattern) => `/${pattern.map((one, at) => (one === ':' ? `:at${depth + at}` : one)).join('/')}`;
  for (const item of items) {
    const { kind, pattern, change = {}, except } = item;
    const middleware = host.middleware((subject, next) => {
      onStep(item, subject);
      if (item.answers) return host.answer(subject, 200, 'answer');
      const kept = host.express
        ? []
        : subject.url.split('/').slice(1, 1 + depth + (kind === 'use' ? pattern.length : 0));
      if (change.path) subject.url = `/${[...kept, ...change.path].join('/')}`;
      if (change.method) subject.method = change.method;
      return next();
    });
    const steps = stepsOf(middleware, item);
    if (kind === 'mount')
      router.use(text(pattern), served(declare(host, make, item.items, onStep, options, depth + pattern.length)));
    else if (kind === 'use') router.use(...(pattern.length > 0 ? [text(pattern)] : []), ...steps);
    else if (kind === 'route') (scopes.get(item.group) ?? router)[item.method.toLowerCase()](text(pattern), ...steps);
    else if (kind === 'group') router.group(text(pattern), (scope) => scopes.set(item.id, scope), steps);
    else
      router.guard(text(pattern), steps, {
        except: except ? `${except.method} ${text([...pattern, ...except.below])}` : [],
      });
  }
  return router;
}
