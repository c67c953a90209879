import { fileURLToPath } from 'node:url';

/** Where something was declared. The engine formats `stack`, which is the costly part, only when it is read. */
export interface Source {
  readonly stack?: unknown;
}

const FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/m;

/** The place from which `callee` was called. */
export function callerOf(callee: (...args: never[]) => unknown): Source {
  const source = {};
  const limit = Error.stackTraceLimit;
  // Unlike an assignment, this does not throw under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(source, callee);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return source;
}

/** As `file:line`. */
export function formatSource({ stack }: Source): string {
  const [file, line] = FRAME.exec(String(stack))?.slice(1).filter(Boolean) ?? [];
  if (!file) return 'unknown';
  return `${file.startsWith('file:///') ? fileURLToPath(file) : file}:${line}`;
}
