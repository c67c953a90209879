// Reads text files: UTF-8, or whatever a byte-order mark says, as Windows PowerShell's `>` writes UTF-16.

import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { fieldsOf } from '@truecast/core/internal';

export function readText(file: string): string {
  return legacyHookDecode(readFileSync(file));
}

export function readJson(file: string): Record<string, unknown> {
  try {
    return fieldsOf(JSON.parse(readText(file)));
  } catch (error) {
    throw new Error(`Cannot read ${file} as JSON. ${(error as Error).message}`);
  }
}

/** Throws if writing a file's text back would lose characters that could not be decoded. */
export function checkRewritable(file: string): void {
  const bytes = readFileSync(file);
  const [before, ...rest] = legacyHookDecode(bytes).split('\ufffd', 2);
  if (rest.length === 0 || isUtf8(bytes)) return;
  const line = before?.split(/\r\n|[\r\n]/).length;
  throw new Error(`${file} is not written, as its line ${line} is not UTF-8 and would be garbled. Save it as UTF-8`);
}
