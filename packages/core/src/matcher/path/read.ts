import { PathError } from './path-error.js';
import { withoutQuery } from './plain.js';

export interface Path {
  /** The path as the client sent it, not decoded, without query and fragment. */
  readonly raw: string;
  /** The segments, each percent-decoded once. One trailing slash adds no segment, but `/a//b` is `['a', '', 'b']`. */
  readonly segments: readonly string[];
  readonly trailingSlash: boolean;
  /**
   * For each segment, whether it percent-encodes a character needlessly, as `%61dmin` does. Such a segment matches no
   * literal segment of a pattern. Null if no segment does.
   */
  readonly overEscaped: readonly boolean[] | null;
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/\\?#]*/i;
const NUL_OR_DOT_STEP = /\0|(?:^|[/\\])\.\.?(?:$|[/\\])/;
const MALFORMED_ESCAPE = /%(?![\da-f]{2})/i;
/** A percent-encoded letter, digit, `-`, `.` or `_`, such as `%61` for `a`. */
const NEEDLESS_ESCAPE = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f)/i;

/** Parses the path of a request URL. Returns null if it has none (`OPTIONS *`). Throws PathError for a bad path. */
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
  const head = withoutQuery(target);
  if (head.startsWith('/')) return head;
  const origin = ORIGIN.exec(head);
  if (!origin) return null;
  const path = head.slice(origin[0].length) || '/';
  return path.startsWith('/') ? path : null;
}

/** Splits `/a/b/` into `['a', 'b']`. */
function splitSegments(raw: string): string[] {
  return raw.split('/').slice(1, raw.endsWith('/') ? -1 : undefined);
}

/** Percent-decodes a segment. Throws PathError if the encoding is invalid, or hides a NUL, a `.` or a `..` segment. */
export function decodeSegment(segment: string): string {
  return segment.includes('%') ? checkSafe(decode(segment)) : segment;
}

function checkSafe(text: string): string {
  if (!NUL_OR_DOT_STEP.test(text)) return text;
  throw new PathError(400, `The path contains ${text.includes('\0') ? 'a NUL character' : 'a . or .. segment'}`);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    const cause = MALFORMED_ESCAPE.test(segment) ? 'a malformed percent escape' : 'escapes that are not valid UTF-8';
    throw new PathError(400, `The path contains ${cause}`);
  }
}
