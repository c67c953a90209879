import type { Problem } from '../api/inspection.js';
import type { Table } from '../router/table/table.js';

/** A problem whose message is yet to be written. That reads stack traces, which is wasted on one never shown. */
export interface Finding {
  readonly kind: Problem['kind'];
  readonly level: Problem['level'];
  /** Whether `onProblem: 'throw'` throws for it. The others are process warnings even then, so that an upgrade starts. */
  readonly isFatal: boolean;
  /** The router whose `onProblem` says what to do about it. */
  readonly table: Table;
  /** What it is about, and what tells it from others of its kind about that. */
  readonly subject: object;
  readonly key: string;
  readonly pattern: string;
  message(): string;
}

export function toProblem({ kind, level, pattern, message }: Finding): Problem {
  return { kind, level, pattern, message: message() };
}
