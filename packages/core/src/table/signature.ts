import type { Step } from './step.js';

const REACHES_NEXT = /\b(?:arguments|next)\b|^[^)]*?(?:\.\.\.|=(?!>))/;

/** False only if the step has no way to call `next`. A wrapper may hide that parameter, which its text gives away. */
export function mayCallNext({ kind, takesNext, written }: Step): boolean {
  if (takesNext || kind === 'unloaded') return true;
  const text = Function.prototype.toString.call(written);
  if (text.includes('[native code]')) return written.length === 0;
  // Only the parameters count, and a lone one has no brackets.
  return REACHES_NEXT.test(text.replace(/^(?:async\s+)?[\w$]+\s*=>/, '()'));
}
