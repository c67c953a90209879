import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import supertest from 'supertest';
import { fromRoot } from './paths.ts';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and waits until it has printed something that matches. */
export async function startProgram(command, args, options, isUp) {
  const child = spawn(command, args, options);
  const closed = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
        if (isUp.test(output)) resolve();
      });
    }
    closed.then(() => reject(new Error(`${command} ended:\n${output}`)), reject);
  });
  return { output, printed: () => output, child, stop: () => child.kill('SIGKILL') && closed };
}

/** Runs an example as its npm script does, with nothing from the environment that could send it to a real service. */
export async function startExample(name, env = {}) {
  const options = { cwd: fromRoot('examples'), env: { PORT: '0', ...env } };
  const program = await startProgram(process.execPath, ['--import', 'tsx', `${name}/main.ts`], options, /curl/);
  const origin = (host) => new RegExp(`${host}: +(\\S+)`).exec(program.output)[1];
  return { ...program, origin, Express: supertest(origin('Express')), Koa: supertest(origin('Koa')) };
}

export const HOSTS = ['Express', 'Koa'];
