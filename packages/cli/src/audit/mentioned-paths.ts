// Finds the paths that the app's source mentions. An exception to auth, as in `.unless({ path: ['/pages/about'] })`,
// is one of them, and no made-up value for `/pages/:name` would hit it.

import { readFileSync } from 'node:fs';
import { isFile } from '@truecast/core/internal';
import jsTokens, { type Token } from 'js-tokens';
import { loadedFiles } from '../scripts.js';
import type { Watched } from '../watch-hosts.js';
import { samplesOfRegExp } from './regexp-samples.js';

const PLAIN_PATH = /^(?:\/[\w~@-][\w.~@-]*)+\/?$/;

export function mentionedPaths({ isAppFile }: Watched): string[] {
  const files = loadedFiles().filter((file) => isAppFile(file) && isFile(file));
  const paths = files.flatMap((file) => [...jsTokens(readFileSync(file, 'utf8'))].flatMap(textsOf));
  return [...new Set(paths.filter((path) => PLAIN_PATH.test(path)))];
}

function textsOf({ type, value }: Token): string[] {
  if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') return [value.slice(1, -1)];
  if (type !== 'RegularExpressionLiteral' || !/^\/\^?\\\//.test(value)) return [];
  return samplesOfRegExp(value.slice(1, value.lastIndexOf('/')));
}
