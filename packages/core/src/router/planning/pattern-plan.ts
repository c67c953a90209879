// The plan for all the paths of a route at once, which is what `routes()`, `check()` and `openapi()` read.

import type { Variant } from '../../matcher/pattern/variants.js';
import type { Form } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { Survey } from './candidates.js';
import { entryStop, withParams } from './make-stops.js';
import type { Branch } from './mounted-router.js';
import { inOrder } from './order.js';
import { type Asked, Outline } from './pattern-query.js';
import { isSameStop, type Stop } from './plan.js';
import { Progress } from './progress.js';
import { Covers } from './query.js';

export interface PatternStop {
  readonly stop: Stop;
  /** False if only some of the paths come to it. */
  readonly isSure: boolean;
}

/** All that covers some variants of a route or of a `use`. */
export function surveyPattern(branch: Branch, form: Form, asked: Asked, variants: readonly Variant[]): Survey {
  const question = Outline.of(branch, asked, variants);
  const stop = entryStop(question, question.answerFor(form, Covers.Exactly));
  let top = question;
  while (top.outer) top = top.outer;
  return new Survey(top, { question, stop, serial: form.entry.serial }, new Progress());
}

/** The guards that would cover some variants of a route, but for an exception. */
export function exceptedFrom(branch: Branch, form: Form, method: string, variants: readonly Variant[]): Group[] {
  const { items } = surveyPattern(branch, form, { method }, variants);
  return items.flatMap((item) => (item.turn === 'group' && item.answer.isExcepted ? item.answer.group : []));
}

/** What may run is the plan if every "sometimes" is a yes. What is sure to is the plan if each is a no. */
export function planPattern(branch: Branch, form: Form, method: string, variants: readonly Variant[]): PatternStop[] {
  const { items } = surveyPattern(branch, form, { method }, variants);
  const certain = items.filter(({ covers }) => covers !== Covers.Sometimes);
  const most = withParams(inOrder(items, false));
  const least = certain.length === items.length ? most : withParams(inOrder(certain, false));
  let at = 0;
  return most.map((stop) => {
    const isSure = at < least.length && isSameStop(stop, least[at] as Stop);
    if (isSure) at++;
    return { stop, isSure };
  });
}
