import { execFile } from 'node:child_process';

/** Runs a program to its end, whatever its exit code. */
export function run(command, args, { env, ...options } = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { timeout: 50_000, ...options, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export const node = (args, options) => run(process.execPath, args, options);
