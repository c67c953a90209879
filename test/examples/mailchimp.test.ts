import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MailchimpList } from '../../examples/podcast/app/models/mailchimp.ts';
import { HOSTS, startExample } from '../support/examples.ts';

const ACCOUNT = { MAILCHIMP_API_KEY: 'not-a-key-us19', MAILCHIMP_LIST_ID: 'list7' };
const MEMBER = { email_address: 'Listener@Example.com', merge_fields: { FNAME: 'Listener' } };
const authorization = `Basic ${btoa('user:not-a-key-us19')}`;
const POST = {
  method: 'POST',
  url: '/3.0/lists/list7/members',
  authorization,
  body: { ...MEMBER, status: 'subscribed' },
};

const answer = (status, body) => (res) => res.writeHead(status).end(JSON.stringify(body));
const success = answer(200, { id: 'member' });
const exists = answer(400, { title: 'Member Exists' });

let calls, answers, example;
const standIn = createServer(async (req, res) => {
  calls.push({ method: req.method, url: req.url, authorization: req.headers.authorization, body: await json(req) });
  answers.shift()(res);
});

beforeAll(async () => {
  await once(standIn.listen(0, '127.0.0.1'), 'listening');
  const MAILCHIMP_ORIGIN = `http://127.0.0.1:${standIn.address().port}`;
  example = await startExample('podcast', { ...ACCOUNT, MAILCHIMP_ORIGIN, MAILCHIMP_TIMEOUT_MS: '1500' });
});
afterAll(async () => {
  await example.stop();
  standIn.close().closeAllConnections();
});

describe.each(HOSTS)('signing up with a stand-in for Mailchimp, on %s', (host) => {
  function signUp(...planned) {
    [calls, answers] = [[], planned];
    return example[host]
      .post('/')
      .type('form')
      .send({ action: 'newsletter-signup', name: 'Listener', email: MEMBER.email_address });
  }

  test('a new address is posted', async () => {
    await signUp(success).expect(303);
    expect(calls).toEqual([POST]);
  });

  test.each(['Member Exists', 'Forgotten Email Not Subscribed'])('on "%s" it is put under its hash', async (title) => {
    await signUp(answer(400, { title }), success).expect(303);
    const url = `${POST.url}/af9a3bac9e5693db82dee85f5fdc6bf5`;
    expect(calls).toEqual([
      POST,
      { method: 'PUT', url, authorization, body: { ...MEMBER, status_if_new: 'subscribed' } },
    ]);
  });

  test.each([
    ['another error', [answer(400, { title: 'Invalid Resource' })]],
    ['an error with no title', [answer(500, {})]],
    ['an error on the second call', [exists, exists]],
    ['an answer that is not JSON', [(res) => res.end('<html>')]],
    ['a redirect', [(res) => res.writeHead(302, { location: '/' }).end()]],
    ['a dropped connection', [(res) => res.destroy()]],
    ['a timeout', [() => {}]],
  ])('%s shows the visitor an error', async (_, planned) => {
    await signUp(...planned).expect(502, /could not subscribe you.*value="Listener@Example.com"/s);
    expect(calls).toHaveLength(planned.length);
  });
});

test("the host comes from the key's server prefix, and half an account is refused", () => {
  const { membersUrl } = new MailchimpList({ apiKey: 'abc-us19', listId: '7' });
  expect(membersUrl).toBe('https://us19.api.mailchimp.com/3.0/lists/7/members');
  expect(() => new MailchimpList({ apiKey: 'abc-us19' })).toThrow(/Set both/);
  expect(() => new MailchimpList({ apiKey: 'abc', listId: '7' })).toThrow(/server prefix/);
});
