import { foldCase } from '../path/fold-case.js';
import { type Expression, type Mixed, type Segment, signatureOf } from '../pattern/syntax.js';
import { compileConstraint, type ValueTest } from './constraint.js';
import { compileSplitter, type Splitter } from './split.js';

/** What a pattern captured, by name. An absent optional has no key. */
export type CaptureValues = Record<string, string>;

/** Decides whether one segment of a pattern takes one decoded segment of a path. */
export class SegmentReader {
  // Compiled on first use, and shared by all the routes that spell the same thing. Most routers need none.
  private tests: Map<string, ValueTest> | null = null;
  private splitters: Map<string, Splitter> | null = null;
  private splitterOf: WeakMap<Mixed, Splitter> | null = null;

  constructor(readonly ignoreCase: boolean) {}

  fold(text: string): string {
    return this.ignoreCase ? foldCase(text) : text;
  }

  /** Adds what the segment captures from `value` to `captures`. Returns false if it does not take the value. */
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
    let test = this.tests.get(expression.source);
    if (!test) {
      test = compileConstraint(expression, this.ignoreCase);
      this.tests.set(expression.source, test);
    }
    return test(value);
  }

  private splitter(segment: Mixed): Splitter {
    this.splitterOf ??= new WeakMap();
    let splitter = this.splitterOf.get(segment);
    if (!splitter) {
      // The signature does not tell a `*` from a capture, and only captures give values.
      const key = `${segment.parts.map((part) => part.kind)}${signatureOf(segment)}`;
      this.splitters ??= new Map();
      splitter = this.splitters.get(key) ?? compileSplitter(segment.parts, this.ignoreCase);
      this.splitters.set(key, splitter);
      this.splitterOf.set(segment, splitter);
    }
    return splitter;
  }
}
