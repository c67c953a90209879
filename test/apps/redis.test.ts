import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, startExample, startProgram } from '../support/examples.ts';
import { needs } from '../support/needs.ts';

async function untilTestEnds(starting) {
  const program = await starting;
  onTestFinished(() => program.stop());
  return program;
}

test('two processes share one limit on Redis, refuse while it is away, and recover', async ({ skip }) => {
  const server = needs('redis-server', skip);
  const port = await freePort();
  const args = ['--port', port, '--bind', '127.0.0.1', '--save', ''];
  const startRedis = () => untilTestEnds(startProgram(server, args, {}, /Ready to accept/));
  const redis = await startRedis();

  const password = randomUUID();
  const env = {
    REDIS_URL: `redis://127.0.0.1:${port}`,
    RATE_LIMIT: '5',
    TOKEN_SECRET: randomUUID(),
    PODCAST_PASSWORD: password,
  };
  const [one, other] = await Promise.all([1, 2].map(() => untilTestEnds(startExample('podcast', env))));
  const apps = [one.Express, other.Koa];
  const { token } = (await one.Express.post('/api/login').send({ password }).expect(200)).body;
  const call = (app) => app.get('/api/episodes').auth(token, { type: 'bearer' });

  for (const app of [...apps, ...apps]) await call(app).expect(200);
  for (const app of apps) await call(app).expect(429).expect('retry-after', /^\d+$/);

  // First it hangs, and then it is gone.
  redis.child.kill('SIGSTOP');
  for (const app of apps) await call(app).expect(503);
  await redis.stop();
  for (const app of apps) {
    await call(app).expect(503).expect('retry-after', '5');
    await app.get('/docs').expect(200);
  }

  await startRedis();
  for (const app of apps)
    await expect.poll(async () => (await call(app)).status, { timeout: 15_000, interval: 300 }).toBe(200);
});
