import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript5';
import { onTestFinished } from 'vitest';
import { fromRoot } from './paths.ts';
import { node } from './run.ts';
import { scratch } from './scratch.ts';

export const COMPILERS = [
  { version: '7', errorsIn: errorsByCommand },
  { version: '5.9', errorsIn: errorsInProcess },
];

// Without `types`, TypeScript 5 loads every @types package, and some of those add fields to Koa's context.
const STRICT = { strict: true, noEmit: true, module: 'nodenext', target: 'es2023', skipLibCheck: true, types: [] };

/** Type-checks the files strictly, and gives the errors. */
export function compile(compiler, files, options = {}) {
  const config = JSON.stringify({ compilerOptions: { ...STRICT, ...options } });
  return compiler.errorsIn(scratch({ ...files, 'tsconfig.json': config }));
}

/** The same with declarations, in a project that `installedProject` makes. */
export function compileInstalled(compiler, files, packages) {
  return compiler.errorsIn(installedProject(files, packages));
}

/** A project that has only truecast's packed files and `packages`, each by its name in the tests. */
export function installedProject(files, packages) {
  const project = mkdtempSync(join(tmpdir(), 'truecast-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const name of ['core', 'express', 'koa']) {
    for (const part of ['package.json', 'dist'])
      cpSync(fromRoot(`packages/${name}/${part}`), join(project, 'node_modules/@truecast', name, part), {
        recursive: true,
      });
  }
  for (const [name, installed] of Object.entries(packages)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(fromRoot(`test/node_modules/${installed}`)), link);
  }
  const compilerOptions = { ...STRICT, noEmit: false, declaration: true, module: 'node16', outDir: 'out' };
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) }))
    writeFileSync(join(project, name), text);
  return project;
}

async function errorsByCommand(cwd) {
  const bin = fromRoot('node_modules/typescript/bin/tsc');
  const { code, stdout, stderr } = await node([bin, '--pretty', 'false'], { cwd });
  return code === 0 ? '' : (stdout + stderr).trim() || `exit ${code}`;
}

const parsed = new Map();

/** A new process would spend most of its time on warming up, and on parsing the same libraries again. */
function errorsInProcess(cwd) {
  const { config } = ts.readConfigFile(join(cwd, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, cwd);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => cwd };
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...others) => {
    if (name.startsWith(cwd)) return getSourceFile(name, ...others);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...others));
    return parsed.get(name);
  };
  const program = ts.createProgram(fileNames, options, host);
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host).trim();
}
