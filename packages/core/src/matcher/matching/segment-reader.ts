import { getOrInsert } from '../cache.js';
import { foldCase } from '../path/fold-case.js';
import { type Expression, type Mixed, type Segment, signatureOf } from '../pattern/syntax.js';
import { compileConstraint, type ValueTest } from './constraint.js';
import { compileSplitter, type Splitter } from './split.js';

/** The captured values by name, like `req.params`. An optional capture that is absent has no key. */
export type CaptureValues = Record<string, string>;

/** Matches one segment of a pattern, such as `:id(\d+)`, against one decoded segment of a path. */
export class SegmentReader {
  // Constraints are compiled on first use, and shared by routes with the same expression. Most routers have none.
  private tests: Map<string, ValueTest> | null = null;
  private splitters: Map<string, Splitter> | null = null;
  private splitterOf: WeakMap<Mixed, Splitter> | null = null;

  constructor(readonly ignoreCase: boolean) {}

  fold(text: string): string {
    return this.ignoreCase ? foldCase(text) : text;
  }

  /** Returns whether `value` matches the segment, and writes the captured values to `captures`. */
  read(segment: Segment, value: string, captures: CaptureValues): boolean {
    if (value === '') return false;
    switch (segment.kind) {
      case 'literal':
        return value === segment.text || (this.ignoreCase && foldCase(value) === foldCase(segment.text));
      case 'wildcard':
        return true;
      case 'capture':
        if (Object.hasOwn(captures, segment.name) && captures[segment.name] !== value) return false;
        captures[segment.name] = value;
        return !segment.constraint || this.test(segment.constraint, value);
      case 'choice': {
        if (this.test(segment.constraint, value)) return true;
        const dot = segment.takesExtension ? value.lastIndexOf('.') : -1;
        return dot > 0 && dot < value.length - 1 && this.test(segment.constraint, value.slice(0, dot));
      }
      case 'mixed': {
        const values = this.splitter(segment)(value);
        if (!values) return false;
        for (const part of segment.parts) if (part.kind === 'capture') captures[part.name] = values.shift()!;
        return true;
      }
    }
  }

  private test(expression: Expression, value: string): boolean {
    this.tests ??= new Map();
    return getOrInsert(this.tests, expression.source, () => compileConstraint(expression, this.ignoreCase))(value);
  }

  private splitter(segment: Mixed): Splitter {
    this.splitterOf ??= new WeakMap();
    return getOrInsert(this.splitterOf, segment, ({ parts }) => {
      // `signatureOf` is the same for `*.js` and `:name.js`, but only one captures. So add the parts' kinds to the key.
      const key = `${parts.map((part) => part.kind)}${signatureOf(segment)}`;
      this.splitters ??= new Map();
      return getOrInsert(this.splitters, key, () => compileSplitter(parts, this.ignoreCase));
    });
  }
}
