import type { CaptureValues } from '../matching/segment-reader.js';
import { firstSegments, restOf } from '../path/plain.js';
import { decodeSegment } from '../path/read.js';
import { type Segment, segmentNames } from '../pattern/syntax.js';
import type { Form } from '../table/entry.js';
import type { Branch } from './branch.js';
import type { Lookup } from './lookup.js';
import { inOrder } from './order.js';
import { surveyPattern } from './pattern-plan.js';
import { type EntryStop, type Level, NO_CAPTURES, type Stop } from './plan.js';
import { Covers, capturesInside } from './question.js';
import { isBareLiteral } from './rows.js';
import { hasParams, withParams } from './stops.js';

/** The stops of a route that has the same ones for every path, so that a request for it needs no planning. */
export class KeptPlan {
  /** The stops as they were last fitted to a path, and as much of that path as their prefixes took. */
  private stops: readonly Stop[] = [];
  private stem: string | null = null;
  /** The most segments that a prefix takes. */
  private readonly depth: number;
  private readonly maxLength: number;
  /** Whether a router on the route's way ignores case, and some other heeds it. */
  private readonly mixesCase: boolean;
  /** Whether no escape in a capture can lead under a prefix that the plan lacks. */
  private readonly takesEscapes: boolean;

  private constructor(
    private readonly outline: readonly Stop[],
    branches: readonly Branch[],
    { branch }: Level,
    segments: readonly Segment[],
  ) {
    this.depth = outline.reduce((most, stop) => Math.max(most, depthOf(stop.level) + prefixOf(stop).length), 0);
    this.maxLength = branches.reduce((least, { table }) => Math.min(least, table.settings.maxPathLength), Infinity);
    this.mixesCase =
      branch.way.some(({ table }) => table.index.reader.ignoreCase) &&
      branches.some(({ table }) => !table.reader.ignoreCase);
    this.takesEscapes = segments.every((segment) => isBareLiteral(segment) || isFreeCapture(segment));
  }

  /** Null if the plan depends on the path. */
  static of(branch: Branch, form: Form, method: string): KeptPlan | null {
    const { items, isRespelt } = surveyPattern(branch, form, { method }, form.variants);
    // What stands below the route and below every group plays no part.
    const counting = items.slice(0, items.findLastIndex(({ turn }) => turn === 'group' || turn === 'end') + 1);
    const levels = counting.map((item) => (item.turn === 'group' ? item.level : item.stop.level));
    const branches = [...new Set(levels.map((level) => level.branch))];
    if (isRespelt || counting.some(({ covers }) => covers !== Covers.Exactly)) return null;
    if (branches.some(({ table }) => table.dialect.pickOne)) return null;
    // The `param` callbacks are those of the captures that a path has.
    if (hasParams(branch) && !hasFixedNames(form)) return null;

    const stops = withParams(inOrder(items, false));
    const segments = branch.seenFrom(branch.top, form.variants).flatMap((variant) => variant.segments);
    const kept = new KeptPlan(stops, branches, (stops.at(-1) as Stop).level, segments);
    return kept.mixesCase && !segments.every(isInLowerCase) ? null : kept;
  }

  /** The stops for a request that the route takes. Null if they may not hold for the way that its path is spelt. */
  stopsFor({ target, odd }: Lookup): readonly Stop[] | null {
    if (target.length > this.maxLength || (odd !== null && !(this.takesEscapes && odd.isOnlyEscaped))) return null;
    if (this.mixesCase && UPPER_CASE.test(target)) return null;
    const stem = firstSegments(target, this.depth);
    if (stem !== this.stem) {
      this.stops = fitted(this.outline, target);
      this.stem = stem;
    }
    return this.stops;
  }
}

const UPPER_CASE = /^[^?]*[A-Z]/;

/** The stops, with the text and the captures that their prefixes take from a path. */
function fitted(outline: readonly Stop[], target: string): Stop[] {
  const levels = new Map<Level, Level & { readonly target: string }>();
  const fit = (level: Level): Level & { readonly target: string } => {
    const known = levels.get(level);
    if (known) return known;
    const { branch } = level;
    const outer = level.outer && fit(level.outer);
    const { taken, captures: own } = outer ? cut(outer, branch.mount) : { taken: '', captures: NO_CAPTURES };
    const rest = outer ? restOf(outer.target, taken.length) : target;
    const made = { branch, outer, taken, own, captures: capturesInside(outer, own), rest: null, target: rest };
    levels.set(level, made);
    return made;
  };

  const fitEntry = (stop: EntryStop): EntryStop => {
    const { kind, steps, form, isEarly, label } = stop;
    const [level, inner] = [fit(stop.level), stop.inner && fit(stop.inner)];
    const { taken, captures } = inner ? { taken: inner.taken, captures: inner.own } : cut(level, label ? null : form);
    return { kind, level, steps, form, captures, taken, isEarly, inner, label };
  };
  return outline.map((stop): Stop => {
    const level = fit(stop.level);
    if (stop.kind === 'group') return { ...stop, level, captures: capturesOf(prefixOf(stop), level) };
    return 'form' in stop ? fitEntry(stop) : { ...stop, level };
  });
}

type Place = Level & { readonly target: string };

function cut(level: Place, form: Form | null): { taken: string; captures: CaptureValues } {
  const segments = form?.variants[0]?.segments ?? [];
  const taken = form?.entry.strips ? firstSegments(level.target, segments.length) : '';
  return { taken, captures: capturesOf(segments, level) };
}

function capturesOf(segments: readonly Segment[], { branch, target }: Place): CaptureValues {
  if (segments.every(({ kind }) => kind === 'literal')) return NO_CAPTURES;
  const captures: CaptureValues = {};
  const values = firstSegments(target, segments.length).split('/');
  for (const [at, segment] of segments.entries())
    if (segment.kind !== 'literal') branch.table.reader.read(segment, decodeSegment(values[at + 1] ?? ''), captures);
  return captures;
}

/** The segments that a stop's prefix reads. */
function prefixOf(stop: Stop): readonly Segment[] {
  const variants =
    stop.kind === 'group' ? stop.group.variants : 'form' in stop && !stop.label ? stop.form.variants : [];
  return variants[0]?.segments ?? [];
}

/** The segments that the mounts around a router take. */
function depthOf({ branch: { mount }, outer }: Level): number {
  return outer && mount ? depthOf(outer) + (mount.variants[0]?.segments.length ?? 0) : 0;
}

function hasFixedNames({ variants }: Form): boolean {
  const names = variants.map(({ segments, rest }) => `${segmentNames(segments)} ${rest?.name}`);
  return variants.every(({ decide }, at) => !decide && names[at] === names[0]);
}

function isFreeCapture(segment: Segment): boolean {
  return segment.kind === 'capture' && !segment.constraint;
}

function isInLowerCase(segment: Segment): boolean {
  return segment.kind === 'literal' ? segment.text === segment.text.toLowerCase() : isFreeCapture(segment);
}
