import { describe, expect, test } from 'vitest';
import { fixture } from '../support/paths.ts';
import { node } from '../support/run.ts';

const SHARED = ['', '/fail', '/late', '/passed/x', '/theirs/x'];
const GUARDED = ['/admin', '/gate', '/schema'];

async function traces(agent, host, kind, ends) {
  const paths = ends.map((end) => `/api/acme/users/7${end}`);
  const { stdout, stderr } = await node([fixture('agents.js'), agent, host, kind, ...paths]);
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

const summary = ({ name, error }) => [name, error];

describe.each(['datadog', 'sentry', 'opentelemetry'])('under %s', (agent) => {
  test.each(['express', 'express4', 'koa'])("on %s, names and errors are as with the host's router", async (host) => {
    const shared = host === 'koa' ? SHARED.slice(0, -1) : SHARED;
    const theirs = await traces(agent, host, 'host', shared);
    expect(summary(theirs[1])).toEqual(['GET /api/:org/users/:id/fail', expect.stringMatching(/^broken/)]);

    for (const kind of ['Router', 'truecastRouter']) {
      const ours = await traces(agent, host, kind, [...GUARDED, ...shared]);
      const guarded = ours.splice(0, GUARDED.length);
      expect(ours.map(summary), kind).toEqual(theirs.map(summary));
      expect(guarded.map(summary), kind).toEqual(
        GUARDED.map((end) => {
          const name = `GET /api/:org/users/:id${end}`;
          return [name, end === '/admin' ? undefined : agent === 'sentry' ? `broken in ${name}` : 'broken'];
        }),
      );
      if (host !== 'koa') expect(ours[0].spans, kind).toContainEqual(expect.stringMatching(/session$/));
      // These agents wrap the middleware of a `Router` themselves, so we are to add no span.
      else if (kind === 'Router' && agent !== 'datadog') expect(ours[1].spans).toEqual(theirs[1].spans);
    }
  });
});
