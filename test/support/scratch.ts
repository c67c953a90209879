import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { fromRoot } from './paths.ts';

/** Writes files to a directory from which the packages resolve, and removes it when the test ends. */
export function scratch(files) {
  mkdirSync(fromRoot('test/.scratch'), { recursive: true });
  const directory = mkdtempSync(fromRoot('test/.scratch/files-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  return directory;
}
