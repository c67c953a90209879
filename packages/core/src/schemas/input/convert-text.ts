// Turns the text of a path, a query, a header, a cookie or a form into the value that a schema wants there.

import { isObject } from '../plain-object.js';
import {
  type AcceptedType,
  type AcceptedValue,
  acceptsKind,
  acceptsSingle,
  itemShapeOf,
  mayAcceptAny,
} from '../shape.js';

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

/** Whether the schema takes an empty text, alone or in a list. If not, an empty field counts as absent. */
export function takesEmptyText(accepted: readonly AcceptedType[]): boolean {
  const types = [...accepted, ...(itemShapeOf(accepted)?.('') ?? [])];
  return acceptsSingle(
    types.filter((type) => !('refusesEmptyText' in type)),
    '',
  );
}

/** Returns the list, the object or the null that a text is the JSON of, if the schema may take that. */
export function parseJson(text: string, accepted: readonly AcceptedType[]): unknown {
  if (text === 'null') return itemShapeOf(accepted) && takesEmptyText(accepted) ? undefined : null;
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    // Swagger UI joins the objects of a list with commas.
    const isItems = /^\s*\{/.test(text) && !acceptsKind(accepted, 'object');
    const value: unknown = JSON.parse(isItems ? `[${text}]` : text, (key, item) =>
      key === '__proto__' ? undefined : item,
    );
    return mayHold(accepted, value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Tells the JSON of a whole list from one item of it, such as the text `[1]` in a list of strings. */
function mayHold(accepted: readonly AcceptedType[], value: unknown): boolean {
  if (!Array.isArray(value)) return acceptsKind(accepted, 'object');
  const [first] = value;
  const item = itemShapeOf(accepted)?.(first);
  if (!item || first === undefined || first === null || mayAcceptAny(item)) return Boolean(item);
  if (isObject(first)) return mayHold(item, first);
  return item.some((type) => type.kind === 'value' && (type.type !== 'string' || typeof first === 'string'));
}

/** Splits `1,2` into its items, unless an item may have a comma of its own. */
export function splitAtCommas(text: string, item: readonly AcceptedType[]): string[] {
  if (!text.includes(',') || item.some(({ kind }) => kind !== 'value' && kind !== 'nothing')) return [text];
  const pieces = text.split(',');
  if (!acceptsSingle(item, text)) return pieces;
  // A schema that converts by itself may take `Jan 1, 2024` for one date.
  const values = item.filter((type) => type.kind === 'value');
  const converts = (piece: string): boolean => values.some((type) => readAs(piece, type, false) !== undefined);
  return values.every(({ type }) => type !== 'string') && pieces.every(converts) ? pieces : [text];
}

function readAs(text: string, { type }: AcceptedValue, isForm: boolean): unknown {
  if (type === 'bigint') return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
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
