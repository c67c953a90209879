import { fromRoot } from './paths.ts';
import { node } from './run.ts';
import { scratch } from './scratch.ts';

export const COMPILERS = [
  { version: '7', bin: fromRoot('node_modules/typescript/bin/tsc') },
  { version: '5.9', bin: fromRoot('test/node_modules/typescript5/bin/tsc') },
];

/** Type-checks the files strictly, and gives the errors. */
export async function compile({ bin }, files, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2023',
    skipLibCheck: true,
    ...options,
  };
  const cwd = scratch({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const { code, stdout, stderr } = await node([bin, '--pretty', 'false'], { cwd });
  return code === 0 ? '' : (stdout + stderr).trim() || `exit ${code}`;
}
