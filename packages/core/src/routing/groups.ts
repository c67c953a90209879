import { ANY_METHOD, PatternIndex } from '../matching/pattern-index.js';
import { type CaptureValues, SegmentReader } from '../matching/segment-reader.js';
import type { Path } from '../path/read.js';
import { isRespelt, wideReadings } from '../path/wide.js';
import type { Pattern } from '../pattern/syntax.js';
import type { Variant } from '../pattern/variants.js';
import type { StepList } from './modules.js';
import type { Source } from './source.js';

export interface Group {
  /** Its place in the order declared, in which a parent comes before its children. */
  readonly index: number;
  readonly prefix: Pattern;
  readonly variants: readonly Variant[];
  /** The groups that it is nested in, from the outermost, and then itself. */
  readonly chain: readonly Group[];
  readonly middleware: StepList;
  readonly source: Source;
  isEmpty: boolean;
}

/** A group that covers a path, and what its prefix captured there. */
export interface Cover {
  readonly value: Group;
  readonly captures: CaptureValues;
}

export interface Coverage {
  /** In the order declared. */
  readonly covers: readonly Cover[];
  /** Whether the path is spelt so that all of them must run, whichever route matches. */
  readonly respelt: boolean;
}

/** Finds the groups that cover a path. */
export class GroupIndex {
  readonly all: Group[] = [];
  /** The prefixes, read as the routes are. */
  readonly narrow: PatternIndex<Group>;
  /** The narrow index, and then one that ignores case. Ignoring case can also refuse more: `[^a]` no longer takes A. */
  private readonly indexes: PatternIndex<Group>[];

  constructor(reader: SegmentReader) {
    this.narrow = new PatternIndex(reader);
    this.indexes = reader.ignoreCase ? [this.narrow] : [this.narrow, new PatternIndex(new SegmentReader(true))];
  }

  add(group: Group): void {
    this.all.push(group);
    for (const index of this.indexes) index.add([ANY_METHOD], group.prefix.text, group.variants, group);
  }

  /** `paths` are readings of one target. Where they give a prefix different captures, the first has its way. */
  coverage(paths: readonly Path[]): Coverage {
    const covers = new Map<Group, Cover>();
    const add = (index: PatternIndex<Group>, path: Path): void => {
      for (const cover of index.all(path)) if (!covers.has(cover.value)) covers.set(cover.value, cover);
    };
    if (paths[0]) add(this.narrow, paths[0]);
    const narrowly = covers.size;
    for (const path of paths) {
      for (const reading of [path, ...wideReadings(path)]) for (const index of this.indexes) add(index, reading);
    }
    return { covers: inDeclaredOrder([...covers.values()]), respelt: covers.size > narrowly || paths.some(isRespelt) };
  }
}

export function inDeclaredOrder(covers: Cover[]): Cover[] {
  return covers.sort((one, other) => one.value.index - other.value.index);
}
