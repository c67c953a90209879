import { fileURLToPath } from 'node:url';

/** Where the app declared something. V8 formats `stack`, which is slow, only when it is read. */
export interface Source {
  readonly stack?: unknown;
}

const STACK_FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/m;

/** The place from which `callee` was called. */
export function callerOf(callee: (...args: never[]) => unknown): Source {
  const source = {};
  const limit = Error.stackTraceLimit;
  // Unlike an assignment, `Reflect.set` does not throw under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(source, callee);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return source;
}

export function positionOf({ stack }: Source): { file: string; line: number; column: number } | undefined {
  const [file, line, column] = STACK_FRAME.exec(String(stack))?.slice(1).filter(Boolean) ?? [];
  if (!file) return undefined;
  return { file: file.startsWith('file:///') ? fileURLToPath(file) : file, line: Number(line), column: Number(column) };
}

/** Returns `file:line`. */
export function formatSource(source: Source): string {
  const position = positionOf(source);
  return position ? `${position.file}:${position.line}` : 'unknown';
}
