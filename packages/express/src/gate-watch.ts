import {
  type GateAnswer,
  type GateWatch,
  halt,
  isSkip,
  type Next,
  ResponseSnapshot,
  type Step,
} from '@truecast/core/host';
import type { Response } from 'express';
import type { ExpressRun } from './saved.js';
import { type SlowAnswers, slowAnswersOf, watchSlowAnswers } from './slow-answers.js';

/** Detects whether a gate has answered the request, or has begun to. */
export class ExpressGateWatch extends ResponseSnapshot implements GateWatch {
  private readonly before: SlowAnswers;
  private onLateAnswer: (() => void) | null = null;

  constructor(run: ExpressRun, gate: Step, next: Next | undefined) {
    super(run.response);
    const res = run.response as Response;
    watchSlowAnswers(res);
    this.before = slowAnswersOf(res);
    // If the gate's `res.sendFile()` fails, it calls `req.next`, and for a directory it passes no error. Replace
    // `req.next`, so that this cannot let the request past the gate.
    const onFileError = (error?: unknown): void => {
      const hasFailed = gate.kind === 'gate' && (error ? !isSkip(error) : slowAnswersOf(res) !== this.before);
      if (this.onLateAnswer && res.headersSent) this.onLateAnswer();
      else if (next && run.status !== 'stopped' && gate.role !== 'group' && !hasFailed) next(error);
      else halt(run, error || new Error(`The gate ${gate.name} could not send its file`));
    };
    // Assigning the function itself would make V8 keep each request until a full collection, which doubles the heap.
    run.context.next = onFileError;
  }

  answer(): GateAnswer {
    const now = slowAnswersOf(this.response as Response);
    if (now.certain > this.before.certain) return 'given';
    if (this.isBeingWritten || now.possible > this.before.possible) return 'begun';
    return this.hasNewStatus ? 'status' : 'none';
  }

  keepRefusal(onLateAnswer: (() => void) | null): void {
    this.onLateAnswer = onLateAnswer;
  }
}
