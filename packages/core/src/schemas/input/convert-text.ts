// Turns the text of a path, a query, a header, a cookie or a form into the number, boolean or Date that a schema wants.

import { type AcceptedType, type AcceptedValue, acceptsSingle, itemShapeOf, mayAcceptAny } from '../shape.js';

const DECIMAL = /^(-?\d+)(?:\.\d+)?$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:(T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Returns the text itself if the schema takes it as it is, or if it spells nothing that the schema takes. */
export function convertText(text: string, accepted: readonly AcceptedType[], isForm = false): unknown {
  if (acceptsSingle(accepted, text)) return text;
  for (const type of accepted) {
    const value = type.kind === 'value' ? readAs(text, type, isForm) : undefined;
    if (value !== undefined) return value;
  }
  return text;
}

/** Whether the schema takes some text, alone or in a list. If not, an empty field of a form counts as absent. */
export function takesText(accepted: readonly AcceptedType[]): boolean {
  const types = [...accepted, ...(itemShapeOf(accepted)?.('') ?? [])];
  return (
    mayAcceptAny(types) || types.some((one) => one.kind === 'value' && (one.type === 'string' || one.convertsText))
  );
}

function readAs(text: string, { type }: AcceptedValue, isForm: boolean): number | boolean | Date | undefined {
  if (type === 'number') return numberOf(text);
  if (type === 'date') return dateOf(text);
  if (type !== 'boolean') return undefined;
  // A browser sends `on` for a checkbox that has no `value`.
  return text === 'true' || (isForm && text === 'on') ? true : text === 'false' ? false : undefined;
}

function numberOf(text: string): number | undefined {
  const [, whole] = DECIMAL.exec(text) ?? [];
  const value = Number(text);
  if (whole === undefined || !Number.isFinite(value)) return undefined;
  // An id such as 9007199254740993 would be rounded to another id.
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER || BigInt(whole) === BigInt(value) ? value : undefined;
}

function dateOf(text: string): Date | undefined {
  // With no offset, JavaScript would read a time in the server's own time zone.
  const [, day, time = 'T00:00', offset = 'Z'] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${day}${time}${offset}`);
  // JavaScript takes February 30 for a day in March.
  const isRealDay = day !== undefined && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day);
  return isRealDay ? date : undefined;
}
