// Reads text files in the encodings that editors and shells save them in.

import { readFileSync } from 'node:fs';

/** Windows PowerShell's `>` writes UTF-16, and older Windows editors a code page. A byte-order mark is dropped. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function readJson(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readText(file)));
  } catch (error) {
    throw new Error(`Cannot read ${file} as JSON. ${(error as Error).message}`);
  }
}
