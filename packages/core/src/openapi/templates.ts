import { type MountedRoute, mountChainOf } from '../inspection/listing.js';
import { encodeLiteral } from '../matcher/path/wide.js';
import type { Expression, Segment } from '../matcher/pattern/syntax.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import { firstFreeName } from './components.js';

/** One OpenAPI path for a route's pattern. `/users/:id?` has two: `/users` and `/users/{id}`. */
export interface PathTemplate {
  /** The path with `{}` for each capture. OpenAPI treats `/users/{id}` and `/users/{name}` as the same path. */
  readonly shape: string;
  /** The captures in path order. If a name repeats, only the last has `isInParams`, since it wins in `req.params`. */
  readonly captures: readonly { name: string; constraint: Expression | null; isInParams: boolean }[];
  /** The form of the route's own pattern that this path is for, such as `/:id` or `/` for `/:id?`. No mount prefix. */
  readonly variant: Variant;
}

/** Returns a template for each combination of a route's optional segments. Reports what OpenAPI cannot express. */
export function templatesOf(mounted: MountedRoute, report: (message: string) => void): PathTemplate[] {
  const { pattern } = mounted;
  let prefixes: (readonly Segment[])[] = [[]];
  for (const { pattern: mount } of mountChainOf(mounted).slice(0, -1)) {
    const own = mount.entry.stripsPrefix ? mount.listedVariants?.map(({ segments }) => segments) : [[]];
    prefixes = prefixes.flatMap((parent) => own?.map((child) => [...parent, ...child]) ?? []);
  }
  if (!pattern.listedVariants || prefixes.length === 0)
    report('A RegExp has no path template, so the route is left out.');

  return prefixes.flatMap((prefix) =>
    (pattern.listedVariants ?? []).flatMap((variant): PathTemplate[] => {
      const { rest, ends } = variant;
      const segments = [...prefix, ...variant.segments];
      const parts = segments.flatMap((segment) => (segment.kind === 'mixed' ? segment.parts : segment));
      const own = variant.segments.flatMap((segment) => (segment.kind === 'capture' ? segment.name : []));
      const reason = whyNoTemplate(parts, variant, own);
      if (reason) {
        report(`${reason}, so the route is left out.`);
        return [];
      }
      if (rest)
        report(`The wildcard {${rest.name}} takes several segments, but a path parameter can stand for only one.`);

      const named = [
        ...parts.filter((part) => part.kind === 'capture'),
        ...(rest ? [{ name: rest.name, constraint: null }] : []),
      ];
      const captures = named.map(({ name, constraint }, at) => ({
        name,
        constraint,
        isInParams: named.findLastIndex((other) => other.name === name) === at,
      }));
      const tail = rest
        ? '/{}'
        : (ends === End.Slash && variant.segments.length > 0) || segments.length === 0
          ? '/'
          : '';
      return [{ shape: segments.map((segment) => `/${formatSegment(segment)}`).join('') + tail, captures, variant }];
    }),
  );
}

/**
 * Picks the parameter names for each path. OpenAPI treats `/users/{id}` and `/users/{name}` as one path (the shape
 * `/users/{}`), so both routes must use the same names. The alphabetically first are chosen.
 */
export function namesByShape(templates: readonly PathTemplate[]): Map<string, readonly string[]> {
  const all = new Map<string, readonly string[]>();
  for (const template of templates) {
    const [names, known] = [namesFor(template), all.get(template.shape)];
    if (!known || names.join(' ') < known.join(' ')) all.set(template.shape, names);
  }
  return all;
}

export function formatTemplate({ shape }: PathTemplate, names: readonly string[]): string {
  const left = [...names];
  return shape.replaceAll('{}', () => `{${left.shift()}}`);
}

function namesFor({ captures }: PathTemplate): string[] {
  const taken = new Set(captures.filter(({ isInParams }) => isInParams).map(({ name }) => name));
  return captures.map(({ name, isInParams }) => {
    const own = isInParams ? name : firstFreeName(name, (other) => !taken.has(other));
    taken.add(own);
    return own;
  });
}

function whyNoTemplate(parts: readonly Segment[], { rest }: Variant, names: readonly string[]): string | undefined {
  if ((rest && !rest.decoded) || parts.some(({ kind }) => kind === 'wildcard'))
    return 'A wildcard with no name has no path parameter';
  if (parts.some(({ kind }) => kind === 'choice')) return 'An (expression) has no path parameter';
  return new Set(names).size < names.length ? 'A path cannot ask for one value twice' : undefined;
}

function formatSegment(segment: Segment): string {
  if (segment.kind === 'mixed') return segment.parts.map(formatSegment).join('');
  return segment.kind === 'literal' ? encodeLiteral(segment.text) : '{}';
}
