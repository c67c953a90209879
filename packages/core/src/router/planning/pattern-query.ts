import { Mask } from '../../matcher/matching/mask.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Segment, signatureOf, WILDCARD } from '../../matcher/pattern/syntax.js';
import { ANY_PATH, End, type Variant } from '../../matcher/pattern/variants.js';
import { type EntryPattern, namesOf } from '../table/entry.js';
import { isForAll } from '../table/group.js';
import type { MountedRouter } from './mounted-router.js';
import { NO_CAPTURES } from './plan.js';
import { type CoveringEntry, type CoveringGroup, Covers, mountAnswer, type Query } from './query.js';
import { mountsForVariants } from './sibling-mounts.js';

export interface Asked {
  readonly method: string;
  /** Of the groups with routes that have one prefix, only so many of the first and of the last are wanted. */
  readonly mostAlike?: number;
}

/** What one router holds for all the paths of a pattern at once. It knows their captures by name alone. */
export class PatternQuery implements Query {
  readonly matchedPrefix = '';
  readonly captures = null;
  readonly error = undefined;

  private constructor(
    readonly router: MountedRouter,
    readonly parent: PatternQuery | null,
    private readonly asked: Asked,
    /** The paths, as this router sees them. */
    readonly variants: readonly Variant[],
    readonly covers: Covers,
    readonly widePath: string | null = null,
  ) {}

  /** The question for some paths of a router, by way of the mounts that lead to it. */
  static of(router: MountedRouter, asked: Asked, given: readonly Variant[]): PatternQuery {
    const { parent, mount } = router;
    const variants = given.map(withOwnNames);
    if (!parent || !mount) return new PatternQuery(router, null, asked, variants, Covers.Exactly);
    const around = PatternQuery.of(parent, asked, router.seenFrom(parent, variants));
    return new PatternQuery(router, around, asked, variants, isFixed(mount.variants) ? Covers.Exactly : Covers.Always);
  }

  get method(): string {
    return this.asked.method;
  }

  get ownCaptures(): CaptureValues {
    return namedIn(this.router.mount);
  }

  entries(): CoveringEntry[] {
    const { table, node } = this.router;
    const comparer = table.index.reader.ignoreCase ? table.wideComparer : table.comparer;
    const near = new Set(this.variants.flatMap((one) => table.index.meeting(Mask.Uses, one).map(({ value }) => value)));
    const meeting = [...near].filter((pattern) => comparer.mayMeet(this.variants, pattern.variants));
    // An entry that has several prefixes runs for the first that matches.
    const narrow = meeting.filter(
      (pattern) => !pattern.entry.patterns.some((other) => other.id < pattern.id && meeting.includes(other)),
    );
    const mounts = (node.hasGroups && table.mounts?.meeting(this.variants.map(withAnyCase))) || [];
    const wide = mounts.flatMap(({ groups }) => groups).filter(({ pattern }) => !narrow.includes(pattern));
    return [
      ...wide.flatMap(({ pattern, variants }) => this.inRow(pattern, this.widely(variants), '')),
      ...narrow.flatMap((pattern) => {
        const covers = this.narrowly(pattern);
        return pattern.entry.kind === 'mount' ? this.inRow(pattern, covers, null) : this.answerFor(pattern, covers);
      }),
    ];
  }

  answerFor(pattern: EntryPattern, covers: Covers): CoveringEntry {
    return {
      order: pattern.entry.order,
      covers,
      pattern,
      captures: namedIn(pattern),
      matchedPrefix: '',
      child: null,
      error: undefined,
    };
  }

  groups(): CoveringGroup[] {
    const { variants, method } = this;
    const { groups: index, comparer } = this.router.table;
    return (index?.meeting(variants.map(withAnyCase)) ?? []).flatMap((prefix) => {
      const isExact = isFixed(prefix.variants) && comparer.liesUnder(variants, prefix.variants);
      const covers = isExact ? Covers.Exactly : this.widely(prefix.variants);
      const { mostAlike = Infinity } = this.asked;
      const isNearEnd = (at: number): boolean => at < mostAlike || at >= prefix.groups.length - mostAlike;
      return prefix.groups
        .filter((group, at) => isNearEnd(at) || isForAll(group))
        .map((group) => {
          const isExcepted = group.exceptions?.takesAll(variants, method) === true;
          const isUnsure = !isExcepted && group.exceptions?.mayMeet(variants, method);
          return {
            order: group.order,
            covers: isUnsure ? Covers.Sometimes : covers,
            group,
            readings: ONE_READING,
            isExcepted,
          };
        });
    });
  }

  /** Whether some of the pattern's paths may be spelt so that every group has to run. */
  isAmbiguous(): boolean {
    return this.widePath !== null;
  }

  /** The plan is for the requests that come to the route, so no router above that has had one for them. */
  hasRoute(): boolean {
    return this.parent === null;
  }

  picks(): boolean {
    return this.router.table.routerKind.pickOne === null;
  }

  otherMethods(): null {
    return null;
  }

  private narrowly({ entry, variants }: EntryPattern): Covers {
    const { comparer } = this.router.table;
    if (entry.matchesEverything) return Covers.Exactly;
    if (comparer.liesUnder(this.variants, variants)) return isFixed(variants) ? Covers.Exactly : Covers.Always;
    const all = entry.patterns.flatMap((pattern) => pattern.variants);
    return entry.kind !== 'mount' && comparer.liesUnder(this.variants, all) ? Covers.Always : Covers.Sometimes;
  }

  private widely(prefix: readonly Variant[]): Covers {
    const { comparer, wideComparer } = this.router.table;
    const isCovered = comparer.liesUnder(this.variants, prefix) || wideComparer.liesUnder(this.variants, prefix);
    return isCovered ? Covers.Always : Covers.Sometimes;
  }

  private inRow(first: EntryPattern, covers: Covers, rest: string | null): CoveringEntry[] {
    const below = first.entry.stripsPrefix
      ? first.variants.flatMap((prefix) => cutOff(prefix, this.variants))
      : this.variants;
    return mountsForVariants(this.router, first, below).map((pattern) =>
      mountAnswer(new PatternQuery(this.router.inside(pattern), this, this.asked, below, covers, rest)),
    );
  }
}

const ONE_READING = [NO_CAPTURES];

/** Whether a prefix takes the same segments of every path that it covers. */
function isFixed([only, another]: readonly Variant[]): boolean {
  return only !== undefined && !another && !only.matchPath && !only.rest;
}

function namedIn(pattern: EntryPattern | null): CaptureValues {
  return Object.fromEntries((pattern ? namesOf(pattern) : []).map((name) => [name, '']));
}

/** What is left of some paths below a prefix. */
function cutOff(prefix: Variant, variants: readonly Variant[]): Variant[] {
  if (prefix.isLoose) return [ANY_PATH];
  return variants.map(({ segments: all, ends, rest, isLoose }) => {
    const segments = all.slice(prefix.segments.length);
    // A mounted router sees `/` for its prefix alone, and a path that is shorter may go on in any way.
    const below = all.length < prefix.segments.length ? End.Any : segments.length === 0 ? ends | End.Slash : ends;
    return { segments, ends: below, rest: all.length < prefix.segments.length ? null : rest, isLoose };
  });
}

/** Two captures of one name need not be equal, where one is a mount's or the pattern is a host's. */
function withOwnNames(variant: Variant): Variant {
  const segments = variant.segments.map((one, at) => (one.kind === 'capture' ? { ...one, name: `${at}` } : one));
  return { ...variant, segments };
}

/** `[^a-z]+` takes `ADMIN` only while case is heeded, and a prefix `/admin` then covers that by ignoring case. */
function withAnyCase(variant: Variant): Variant {
  const free = (segment: Segment): Segment => (signatureOf(segment).includes('[^') ? WILDCARD : segment);
  return { ...variant, segments: variant.segments.map(free) };
}
