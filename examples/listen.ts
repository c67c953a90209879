import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves the Express app on PORT and the Koa app on the next port, on loopback. With PORT=0, any free ports do. */
export async function listenOnBoth(express: RequestListener, koa: RequestListener): Promise<[string, string]> {
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65534) fail('PORT must be a number from 0 to 65534.');
  const origins: [string, string] = [await listen(express, port), await listen(koa, port && port + 1)];
  console.log(`Express: ${origins[0]}\nKoa:     ${origins[1]}`);
  return origins;
}

async function listen(app: RequestListener, port: number): Promise<string> {
  const server = createServer(app).listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: Error) => fail(`${error.message}. Choose another port with PORT.`));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
