// What a client is told of a refused request. It holds none of the values, and stays small whatever was sent.

import type { InputFault, InputPart, InvalidInput } from '../api/schema.js';

export interface Issue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

const MOST_FAULTS_FOR_A_PART = 10;
const MOST_KEYS = 8;
const KEY_LENGTH = 40;
const MESSAGE_LENGTH = 200;
const MEDIA_TYPE = /^[\w.+-]{1,40}\/[\w.+-]{1,80}/;

export function keyOf(step: unknown): unknown {
  return typeof step === 'object' && step !== null ? (step as { key?: unknown }).key : step;
}

export function faultsOf(part: InputPart, issues: readonly Issue[] | undefined): InputFault[] {
  if (!issues) return [];
  if (issues.length === 0) return [{ in: part, path: [], message: 'It is not valid' }];
  // ArkType's list is a subclass of Array, which `slice` and `map` would try to make more of.
  return Array.from({ length: Math.min(issues.length, MOST_FAULTS_FOR_A_PART) }, (_, at) => {
    const { message, path = [] } = issues[at] as Issue;
    const keys = Array.from(path, keyOf).slice(0, MOST_KEYS);
    return {
      in: part,
      path: keys.map((key) => (typeof key === 'number' ? key : typeof key === 'string' ? cut(key, KEY_LENGTH) : '?')),
      message: cut(String(message), MESSAGE_LENGTH),
    };
  });
}

export function invalidInput(faults: InputFault[], count: number): InvalidInput {
  const shown = count > faults.length ? `. These are ${faults.length} of its ${count} faults` : '';
  return errorOf(400, `The request is not valid${shown}`, faults);
}

export function unreadBody(contentType: string | undefined): InvalidInput {
  const type = MEDIA_TYPE.exec(contentType ?? '')?.[0];
  const message = type
    ? `The body was not read, as this route has no parser for the content type ${type}. Send another type, or add a body parser for this one`
    : 'The body was not read, as it has no valid content type. Send a Content-Type header, such as application/json';
  return errorOf(415, message, [{ in: 'body', path: [], message: 'It was not read' }]);
}

/** The answer's text, as RFC 9457 has it. */
export function problemOf({ status, message, errors }: InvalidInput): string {
  const title = status === 400 ? 'Bad Request' : 'Unsupported Media Type';
  return JSON.stringify({ type: 'about:blank', title, status, detail: message, errors });
}

function errorOf(status: 400 | 415, message: string, errors: InputFault[]): InvalidInput {
  return Object.assign(new Error(message), {
    name: 'InvalidInput',
    status,
    statusCode: status,
    expose: true as const,
    errors,
  });
}

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
