import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { MailchimpList } from '../../examples/podcast/shared/mailchimp.ts';
import { startExample } from '../support/examples.ts';
import { API_KEY, MEMBERS, problem, startMailchimp } from '../support/mailchimp.ts';

let mailchimp, example;
beforeAll(async () => {
  mailchimp = await startMailchimp();
  example = await startExample('podcast', {
    MAILCHIMP_API_KEY: API_KEY,
    MAILCHIMP_LIST_ID: 'list7',
    MAILCHIMP_ORIGIN: mailchimp.origin,
    MAILCHIMP_TIMEOUT_MS: '3000',
    SIGN_UP_LIMIT: '100',
  });
});
beforeEach(() => void mailchimp.calls.splice(0));
afterAll(() => Promise.all([example.stop(), mailchimp.stop()]));

const signUp = (email, name = 'Listener') =>
  example.Express.post('/').type('form').send({ action: 'newsletter-signup', name, email });

test('a new address is posted with both names, the tag and the address of the visitor', async () => {
  await signUp('new@listeners.test', 'A  Keen Listener').expect(303);
  const body = {
    email_address: 'new@listeners.test',
    status: 'subscribed',
    merge_fields: { FNAME: 'A', LNAME: 'Keen Listener' },
    tags: ['Website Subscriber'],
    ip_signup: '127.0.0.1',
  };
  expect(mailchimp.calls).toEqual([{ method: 'POST', url: MEMBERS, body }]);
});

test('a subscriber is brought up to date', async () => {
  mailchimp.has('known@listeners.test', 'subscribed');
  await signUp('Known@Listeners.test', 'Again').expect(303);
  expect(mailchimp.member('known@listeners.test').merge_fields).toEqual({ FNAME: 'Again', LNAME: '' });
  expect(mailchimp.member('known@listeners.test').tags).toEqual(['Website Subscriber']);
});

test.each(['transactional', 'archived'])('a contact that is %s is subscribed', async (status) => {
  const email = `${status}@listeners.test`;
  mailchimp.has(email, status);
  await signUp(email).expect(303);
  expect(mailchimp.member(email)).toMatchObject({ status: 'subscribed', tags: ['Website Subscriber'] });
});

test('a tag that fails is logged, and the subscriber thanked', async () => {
  mailchimp.has('untagged@listeners.test', 'subscribed');
  mailchimp.faults.push(null, null, (res) => res.writeHead(500).end());
  await signUp('untagged@listeners.test').expect(303);
  await expect.poll(example.printed).toContain('Tagging failed: Mailchimp answered 500');
});

test('an address that has joined many lists is told to come back later', async () => {
  const detail =
    "a@listeners.test has signed up to a lot of lists very recently; we're not allowing more signups for now";
  mailchimp.faults.push((res) => problem(res, 400, 'Invalid Resource', detail));
  await signUp('a@listeners.test').expect(429, /many lists lately.*try again later/);
});

test.each([
  ['unsubscribed', /has been unsubscribed/],
  ['pending', /waiting to be confirmed/],
  ['cleaned', /fake or invalid/],
  ['forgotten', /permanently deleted/],
])('an address that is %s stays so, and the visitor is told', async (status, reason) => {
  const email = `${status}@listeners.test`;
  mailchimp.has(email, status);
  await signUp(email).expect(422, reason);
  expect(mailchimp.member(email).status).toBe(status);
  expect(mailchimp.member(email).tags).toBeUndefined();
});

test('an address that looks fake gets the reason', () => signUp('a@example.com').expect(422, /fake or invalid/));

const wantsField = { errors: [{ field: 'PHONE', message: 'Required' }] };

test.each([
  ['a list that wants more', (res) => problem(res, 400, 'Invalid Resource', 'Fields.', wantsField), '400: Invalid'],
  ['an empty error', (res) => res.writeHead(403).end(), 'answered 403\n'],
  ['an error in HTML', (res) => res.writeHead(503).end('<html>'), 'answered 503\n'],
  ['a success that is not JSON', (res) => res.end('<html>'), 'answered 200\n'],
  ['a redirect', (res) => res.writeHead(302, { location: '/' }).end(), 'answered 302\n'],
  ['a dropped connection', (res) => res.destroy(), 'socket hang up'],
  ['a timeout', () => {}, 'aborted'],
])('%s shows the visitor an error, and logs the cause', async (_, fault, cause) => {
  mailchimp.faults.push(fault);
  await signUp('a@listeners.test').expect(502, /could not subscribe you.*value="a@listeners.test"/s);
  expect(mailchimp.calls).toHaveLength(1);
  await expect.poll(example.printed).toContain(cause);
});

test('thirty at once all get through, ten at a time', async () => {
  await Promise.all(Array.from({ length: 30 }, (_, at) => signUp(`crowd${at}@listeners.test`).expect(303)));
  expect(mailchimp.mostConnections).toBeLessThanOrEqual(10);
});

test("the host comes from the key's server prefix, and half an account is refused", () => {
  const { membersUrl } = new MailchimpList({ apiKey: 'abc-us19', listId: '7' });
  expect(membersUrl).toBe('https://us19.api.mailchimp.com/3.0/lists/7/members');
  expect(() => new MailchimpList({ apiKey: 'abc-us19' })).toThrow(/Set both/);
  expect(() => new MailchimpList({ apiKey: 'abc', listId: '7' })).toThrow(/server prefix/);
});
