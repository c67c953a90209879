// Describes the 400, 413 and 415 problems of invalid requests. Their size is capped, however large the request was.

import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { InputFault, InputPart, InvalidInput, Schema, SchemaIssue } from '../api/schema.js';
import { libraryOf } from './libraries/index.js';
import type { Library } from './libraries/library.js';
import { mediaTypeOf } from './replies/media-type.js';

/** The issues that validation found in one part of a request, such as the query. */
export interface PartIssues {
  readonly part: InputPart;
  readonly schema: Schema;
  readonly issues: readonly SchemaIssue[];
  /** Values that no message may show, not even one that the app has written. A cookie may be hidden from scripts. */
  readonly secrets?: readonly string[];
}

/** What a client is told. Most apps never ask for it as an `Error`, which is slow to make. */
export interface InputProblem {
  /** 413 is for an upload that the parser has cut short. Like a parser's own, it does not go to `onInvalid`. */
  readonly status: InvalidInput['status'] | 413;
  readonly message: string;
  readonly errors: InputFault[];
  readonly parts?: readonly PartIssues[];
}

const MAX_FAULTS_PER_PART = 10;
const MAX_CAUSES = 4;
const MAX_KEYS = 8;
const KEY_LENGTH = 40;
const MESSAGE_LENGTH = 200;
const TYPE_LENGTH = 120;
const NOT_VALID = 'It is not valid';

/** Returns the key of one element of an issue's `path`. Standard Schema allows both `'name'` and `{ key: 'name' }`. */
export function issuePathKey(step: unknown): unknown {
  return typeof step === 'object' && step !== null ? (step as { key?: unknown }).key : step;
}

export function invalidInput(parts: readonly PartIssues[]): InputProblem {
  const errors = ([] as InputFault[]).concat(...parts.map(faultsOf));
  const count = parts.reduce((sum, { issues }) => sum + issues.length, 0);
  const shown = count > errors.length ? `. These are ${errors.length} of its ${count} errors` : '';
  return { status: 400, message: `The request is not valid${shown}`, errors, parts };
}

/**
 * The 415 for a body that no parser read. Pass `parsedMethods` if the parser may have skipped the request
 * because of its method, as Koa's parsers do for DELETE.
 */
export function unreadBody({ method = '', headers }: IncomingMessage, parsedMethods?: readonly string[]): InputProblem {
  const type = truncate(mediaTypeOf(headers['content-type']), TYPE_LENGTH);
  const unread = (cause: string): InputProblem => ({
    status: 415,
    message: `The body was not read, because ${cause}`,
    errors: [{ in: 'body', path: [], message: 'It was not read' }],
  });
  if (!type) return unread('it has no valid content type. Send a Content-Type header, such as application/json');
  if (parsedMethods && !parsedMethods.includes(method)) {
    const fix = `Add ${truncate(method, KEY_LENGTH)} to its option parsedMethods, and check that it reads ${type}`;
    return unread(`a body parser reads only the methods ${parsedMethods.join(', ')} by default. ${fix}`);
  }
  return unread(
    `this route has no parser for the content type ${type}. Add a body parser for it to the app, or send another type`,
  );
}

export function uploadTooLarge(key: string): InputProblem {
  const fault: InputFault = { in: 'body', path: [truncate(key, KEY_LENGTH)], message: 'The file is too large' };
  return { status: 413, message: 'An uploaded file is larger than the limit', errors: [fault] };
}

/** Returns the JSON response body for an invalid request, in the "problem details" format of RFC 9457. */
export function problemJson({ status, message, errors }: InputProblem): string {
  const title = STATUS_CODES[status];
  return JSON.stringify({ type: 'about:blank', title, status, detail: message, errors });
}

export function faultsOf({ part, schema, issues, secrets = [] }: PartIssues): InputFault[] {
  if (issues.length === 0) return [{ in: part, path: [], message: NOT_VALID }];
  // ArkType's `issues` is a subclass of Array, and `slice` or `map` would call its constructor.
  return [...issues].slice(0, MAX_FAULTS_PER_PART).map((issue) => {
    const text = textOf(issue, libraryOf(schema));
    const message = secrets.some((secret) => quotes(text, secret)) ? NOT_VALID : truncate(text, MESSAGE_LENGTH);
    return { in: part, path: issuePath(issue), message };
  });
}

/** A short value such as `x` counts only as a word of its own, since most messages have it inside some word. */
function quotes(message: string, value: string): boolean {
  if (/^\w{0,3}$/.test(value)) return value !== '' && message.split(/\W/).includes(value);
  return [value, JSON.stringify(value).slice(1, -1)].some((text) => message.includes(text.slice(0, KEY_LENGTH)));
}

function issuePath({ path = [] }: SchemaIssue): (string | number)[] {
  const keys = [...path].slice(0, MAX_KEYS).map(issuePathKey);
  return keys.map((key) => (typeof key === 'number' ? key : typeof key === 'string' ? truncate(key, KEY_LENGTH) : '?'));
}

/**
 * Returns an issue's message for the client. For a union, it lists why the members failed. A failure in one field is
 * listed before a failure of the whole value, because that member came closer to matching.
 */
function textOf(issue: SchemaIssue, library: Library, isCause = false): string {
  if (typeof issue.message !== 'string') return String(issue.message);
  const causes = (!isCause && library.unionIssuesOf?.(issue)) || [];
  if (causes.length === 0) return library.messageWithoutValue?.(issue) ?? issue.message;
  const nearest = [...causes.filter(({ path }) => path?.length), ...causes.filter(({ path }) => !path?.length)];
  const texts = nearest
    .slice(0, MAX_CAUSES)
    .map((cause) => [issuePath(cause).join('.'), textOf(cause, library, true)].filter(Boolean).join(': '));
  return `It fits none of its choices. ${[...new Set(texts)].join('. ')}`;
}

/** The error that `onInvalid` or an error handler gets. It also has the schema library's own issues. */
export function errorOf({ status, message, errors, parts = [] }: InputProblem): Error & InputProblem {
  for (const { part, issues } of parts)
    for (const [at, fault] of errors.filter((one) => one.in === part).entries())
      withNonEnumerable(fault, 'issue', issues[at]);
  const fields = { name: 'InvalidInput', status, statusCode: status, expose: true, headers: {}, errors };
  const issues = parts.flatMap((part) => [...part.issues]);
  return withNonEnumerable(Object.assign(new Error(message), fields), 'issues', issues);
}

/** Issues may contain the submitted values, which logs and `res.json(error)` must not show. */
function withNonEnumerable<Holder>(holder: Holder, name: string, value: unknown): Holder {
  return Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
