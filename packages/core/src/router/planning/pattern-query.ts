import { Mask } from '../../matcher/matching/mask.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Segment, signatureOf, WILDCARD } from '../../matcher/pattern/syntax.js';
import { ANY_PATH, End, type Variant } from '../../matcher/pattern/variants.js';
import { type Form, namesOf } from '../table/entry.js';
import { isForAll } from '../table/group.js';
import type { Branch } from './mounted-router.js';
import { NO_CAPTURES } from './plan.js';
import { Covers, type EntryAnswer, type GroupAnswer, mountAnswer, type Question } from './query.js';
import { mountsForVariants } from './sibling-mounts.js';

export interface Asked {
  readonly method: string;
  /** Of the groups with routes that have one prefix, only so many of the first and of the last are wanted. */
  readonly mostAlike?: number;
}

/** What one router holds for all the paths of a pattern at once. It knows their captures by name alone. */
export class Outline implements Question {
  readonly taken = '';
  readonly captures = null;
  readonly error = undefined;

  private constructor(
    readonly branch: Branch,
    readonly outer: Outline | null,
    private readonly asked: Asked,
    /** The paths, as this router sees them. */
    readonly variants: readonly Variant[],
    readonly covers: Covers,
    readonly rest: string | null = null,
  ) {}

  /** The question for some paths of a router, by way of the mounts that lead to it. */
  static of(branch: Branch, asked: Asked, given: readonly Variant[]): Outline {
    const { outer, mount } = branch;
    const variants = given.map(withOwnNames);
    if (!outer || !mount) return new Outline(branch, null, asked, variants, Covers.Exactly);
    const around = Outline.of(outer, asked, branch.seenFrom(outer, variants));
    return new Outline(branch, around, asked, variants, isFixed(mount.variants) ? Covers.Exactly : Covers.Always);
  }

  get method(): string {
    return this.asked.method;
  }

  get own(): CaptureValues {
    return namedIn(this.branch.mount);
  }

  entries(): EntryAnswer[] {
    const { table, holder } = this.branch;
    const comparer = table.index.reader.ignoreCase ? table.wideComparer : table.comparer;
    const near = new Set(this.variants.flatMap((one) => table.index.meeting(Mask.Uses, one).map(({ value }) => value)));
    const meeting = [...near].filter((form) => comparer.mayMeet(this.variants, form.variants));
    // An entry that has several prefixes runs for the first that matches.
    const narrow = meeting.filter(
      (form) => !form.entry.forms.some((other) => other.id < form.id && meeting.includes(other)),
    );
    const mounts = (holder.hasGroups && table.mounts?.meeting(this.variants.map(withAnyCase))) || [];
    const wide = mounts.flatMap(({ groups }) => groups).filter(({ form }) => !narrow.includes(form));
    return [
      ...wide.flatMap(({ form, variants }) => this.inRow(form, this.widely(variants), '')),
      ...narrow.flatMap((form) => {
        const covers = this.narrowly(form);
        return form.entry.kind === 'mount' ? this.inRow(form, covers, null) : this.answerFor(form, covers);
      }),
    ];
  }

  answerFor(form: Form, covers: Covers): EntryAnswer {
    return {
      serial: form.entry.serial,
      covers,
      form,
      captures: namedIn(form),
      taken: '',
      inner: null,
      error: undefined,
    };
  }

  groups(): GroupAnswer[] {
    const { variants, method } = this;
    const { groups: index, comparer } = this.branch.table;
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
            serial: group.serial,
            covers: isUnsure ? Covers.Sometimes : covers,
            group,
            readings: ONE_READING,
            isExcepted,
          };
        });
    });
  }

  /** Whether some of the pattern's paths may be spelt so that every group has to run. */
  isRespelt(): boolean {
    return this.rest !== null;
  }

  /** The plan is for the requests that come to the route, so no router above that has had one for them. */
  hasRoute(): boolean {
    return this.outer === null;
  }

  picks(): boolean {
    return this.branch.table.dialect.pickOne === null;
  }

  otherMethods(): null {
    return null;
  }

  private narrowly({ entry, variants }: Form): Covers {
    const { comparer } = this.branch.table;
    if (entry.isEverywhere) return Covers.Exactly;
    if (comparer.liesUnder(this.variants, variants)) return isFixed(variants) ? Covers.Exactly : Covers.Always;
    const all = entry.forms.flatMap((form) => form.variants);
    return entry.kind !== 'mount' && comparer.liesUnder(this.variants, all) ? Covers.Always : Covers.Sometimes;
  }

  private widely(prefix: readonly Variant[]): Covers {
    const { comparer, wideComparer } = this.branch.table;
    const isCovered = comparer.liesUnder(this.variants, prefix) || wideComparer.liesUnder(this.variants, prefix);
    return isCovered ? Covers.Always : Covers.Sometimes;
  }

  private inRow(first: Form, covers: Covers, rest: string | null): EntryAnswer[] {
    const below = first.entry.strips
      ? first.variants.flatMap((prefix) => cutOff(prefix, this.variants))
      : this.variants;
    return mountsForVariants(this.branch, first, below).map((form) =>
      mountAnswer(new Outline(this.branch.inside(form), this, this.asked, below, covers, rest)),
    );
  }
}

const ONE_READING = [NO_CAPTURES];

/** Whether a prefix takes the same segments of every path that it covers. */
function isFixed([only, another]: readonly Variant[]): boolean {
  return only !== undefined && !another && !only.decide && !only.rest;
}

function namedIn(form: Form | null): CaptureValues {
  return Object.fromEntries((form ? namesOf(form) : []).map((name) => [name, '']));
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
