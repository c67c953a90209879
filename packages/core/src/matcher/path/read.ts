import { PathError } from './path-error.js';

export interface Path {
  /** The path as sent, without query and fragment. */
  readonly raw: string;
  /** Each decoded once. A single trailing slash makes no segment; other empty segments are kept. */
  readonly segments: readonly string[];
  readonly trailingSlash: boolean;
  /** Which segments escape a character that needs no escape, if any does. Those match no literal. */
  readonly overEscaped: readonly boolean[] | null;
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/\\?#]*/i;
const QUERY_OR_FRAGMENT = /[?#]/;
const NUL_OR_DOT_STEP = /\0|(?:^|[/\\])\.\.?(?:$|[/\\])/;
const MALFORMED_ESCAPE = /%(?![\da-f]{2})/i;
/** An escaped letter, digit, `-`, `.` or `_`. */
const NEEDLESS_ESCAPE = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f)/i;

/** Reads the path of a request target. Gives null for a target that has none, and throws PathError for a bad one. */
export function readPath(target: string, maxLength: number): Path | null {
  const raw = extractPath(target);
  if (raw === null) return null;
  if (raw.length > maxLength) throw new PathError(414, `The path is longer than ${maxLength} characters`);

  const rawSegments = splitSegments(checkSafe(raw));
  const escaped = raw.includes('%');
  const segments = escaped ? rawSegments.map(decodeSegment) : rawSegments;
  const overEscaped =
    escaped && NEEDLESS_ESCAPE.test(raw) ? rawSegments.map((text) => NEEDLESS_ESCAPE.test(text)) : null;
  return { raw, segments, trailingSlash: raw.endsWith('/'), overEscaped };
}

function extractPath(target: string): string | null {
  const end = target.search(QUERY_OR_FRAGMENT);
  const head = end < 0 ? target : target.slice(0, end);
  if (head.startsWith('/')) return head;
  const origin = ORIGIN.exec(head);
  if (!origin) return null;
  const path = head.slice(origin[0].length) || '/';
  return path.startsWith('/') ? path : null;
}

/** Unlike `split`, this calls no runtime function, and leaves out what lies beyond the outer slashes. */
function splitSegments(raw: string): string[] {
  const segments: string[] = [];
  for (let start = 1; start < raw.length; ) {
    const slash = raw.indexOf('/', start);
    const end = slash < 0 ? raw.length : slash;
    segments.push(raw.slice(start, end));
    start = end + 1;
  }
  return segments;
}

/** Throws PathError if the escapes are bad, or hide something that is. */
export function decodeSegment(segment: string): string {
  return segment.includes('%') ? checkSafe(decode(segment)) : segment;
}

function checkSafe(text: string): string {
  if (!NUL_OR_DOT_STEP.test(text)) return text;
  throw new PathError(400, `The path holds ${text.includes('\0') ? 'a NUL character' : 'a . or .. step'}`);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    const cause = MALFORMED_ESCAPE.test(segment) ? 'a malformed percent escape' : 'escapes that are not valid UTF-8';
    throw new PathError(400, `The path holds ${cause}`);
  }
}
