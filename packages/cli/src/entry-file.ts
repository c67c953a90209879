// Finds the file that starts the app, and how to load it if it is TypeScript.

import { createRequire } from 'node:module';
import { extname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile } from '@truecast/core/internal';
import { readJson } from './text-files.js';

const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.tsx'];

/** Resolves FILE as `node FILE` does, so the extension may be left out, and a folder stands for its `main` or index. */
export function findEntryFile(given: string): string {
  if (isFile(given)) return given;
  const path = resolve(given);
  const manifest = resolve(path, 'package.json');
  const { main } = isFile(manifest) ? readJson(manifest) : {};
  const mainPath = typeof main === 'string' ? resolve(path, main) : undefined;
  const candidates = [...(given === '' ? [] : withExtensions(path)), ...filesFor(mainPath ?? path)];
  const found = candidates.find(isFile);
  if (found) return relative('', found);
  if (mainPath)
    throw new Error(`There is no file ${mainPath}, which is the main of package.json. Build it, or name a file`);
  if (given === '') throw new Error('Name the file that starts the app. There is no package.json here with a main');
  throw new Error(`There is no file ${path}`);
}

function withExtensions(path: string): string[] {
  return EXTENSIONS.map((extension) => path + extension);
}

function filesFor(path: string): string[] {
  return [path, ...withExtensions(path), ...withExtensions(resolve(path, 'index'))];
}

function nodeFlags(): string {
  return [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
}

/** Whether a loader such as `-r ts-node/register` compiles the file. It sees `require()`, but not `import()`. */
function hasRequireLoader(file: string): boolean {
  const hasImportLoader = /--(?:experimental-)?loader\b|--import[ =]\S*(?:tsx|ts-node|swc)/.test(nodeFlags());
  return extname(file) in createRequire(resolve(file)).extensions && !hasImportLoader;
}

/** `import()` runs TypeScript that is CommonJS past Node's CommonJS loader, which is where the command watches. */
export function needsRequire(file: string): boolean {
  if (!isTypeScript(file)) return false;
  if (extname(file) === '.cts' || hasRequireLoader(file)) return true;
  const isStrippedByNode = extname(file) === '.ts' && !/\btsx\b|ts-node|swc/.test(nodeFlags());
  return isStrippedByNode && 'typescript' in process.features && Boolean(process.features.typescript);
}

/** Returns the Node flags for running a TypeScript file. Prefers tsx, as Node supports only part of TypeScript. */
export function typeScriptFlags(file: string): string[] {
  if (!isTypeScript(file) || hasRequireLoader(file) || /\btsx\b|ts-node|swc|-types\b/.test(nodeFlags())) return [];
  try {
    return ['--import', pathToFileURL(createRequire(resolve(file)).resolve('tsx')).href];
  } catch {
    const flags = ['--experimental-transform-types', '--experimental-strip-types'];
    const known = flags.find((flag) => process.allowedNodeEnvironmentFlags.has(flag));
    return known ? [known, '--disable-warning=ExperimentalWarning'] : [];
  }
}

function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}
