import { createHash } from 'node:crypto';
import * as http from 'node:http';
import * as https from 'node:https';
import { json } from 'node:stream/consumers';
import type { SignUp } from './schemas.ts';

interface Account {
  apiKey: string | undefined;
  listId: string | undefined;
  /** Takes the place of Mailchimp's own host. */
  origin: string | undefined;
  timeoutMs: number;
}

/** What became of a sign-up. */
export type Outcome = 'subscribed' | 'pending' | 'unsubscribed' | 'forgotten' | 'rejected' | 'too-soon';

interface Reply {
  code: number;
  /** A member has a `status`, and an error the rest. A reply from a proxy may have neither. */
  body: { status?: unknown; title?: string; detail?: string; errors?: { field: string }[] };
}

/** Mailchimp answers 429 to an account's eleventh. */
const MOST_CONNECTIONS = 10;

const TAG = 'Website Subscriber';

/** Contacts who get no newsletter, but have not asked for that, such as a shop's customers. */
const NOT_YET_SUBSCRIBED: unknown[] = ['transactional', 'archived'];

const MEMBER_OUTCOMES = new Map<unknown, Outcome>([
  ['subscribed', 'subscribed'],
  ['pending', 'pending'],
  ['unsubscribed', 'unsubscribed'],
  ['cleaned', 'rejected'],
]);

const ERROR_OUTCOMES = new Map<unknown, Outcome>([
  ['Member In Compliance State', 'unsubscribed'],
  ['Forgotten Email Not Subscribed', 'forgotten'],
  ['Invalid Resource', 'rejected'],
]);

/** One list in Mailchimp's Marketing API. */
export class MailchimpList {
  readonly membersUrl: string;
  private readonly account: Account;
  private readonly client: typeof http | typeof https;
  /** Queues the calls beyond its sockets, which `fetch` would not. */
  private readonly agent: http.Agent;

  constructor(account: Account) {
    const { apiKey, listId, origin } = account;
    if (!apiKey || !listId) throw new Error('Set both MAILCHIMP_API_KEY and MAILCHIMP_LIST_ID, or neither');
    const server = /-([a-z]+\d+)$/.exec(apiKey)?.[1];
    if (!server) throw new Error('MAILCHIMP_API_KEY must end in its server prefix, such as -us19');
    this.membersUrl = `${origin || `https://${server}.api.mailchimp.com`}/3.0/lists/${encodeURIComponent(listId)}/members`;
    this.account = account;
    this.client = this.membersUrl.startsWith('http:') ? http : https;
    this.agent = new this.client.Agent({ maxSockets: MOST_CONNECTIONS });
  }

  /** Throws if Mailchimp fails, or refuses for a reason that is not the visitor's. */
  async add({ name, email }: SignUp, ip: string | undefined): Promise<Outcome> {
    const signal = AbortSignal.timeout(this.account.timeoutMs);
    const [first, ...rest] = name.split(/\s+/);
    const member = { email_address: email, merge_fields: { FNAME: first, LNAME: rest.join(' ') }, ip_signup: ip };
    const added = await this.call('POST', '', { ...member, status: 'subscribed', tags: [TAG] }, signal);
    if (added.body.title !== 'Member Exists') return outcomeOf(added);

    const path = `/${createHash('md5').update(email.toLowerCase()).digest('hex')}`;
    const update = (fields: object): Promise<Reply> =>
      this.call('PUT', path, { ...member, status_if_new: 'subscribed', ...fields }, signal);
    // With no `status`, this leaves someone who has unsubscribed as they are, and the reply says so.
    const known = await update({});
    const outcome = outcomeOf(
      NOT_YET_SUBSCRIBED.includes(known.body.status) ? await update({ status: 'subscribed' }) : known,
    );
    // The visitor is subscribed by now, so a tag that fails is only logged.
    if (outcome === 'subscribed')
      await this.tag(path, signal).catch(({ message }) => console.error(`Tagging failed: ${message}`));
    return outcome;
  }

  /** A PUT ignores `tags` for a member who is there already. */
  private async tag(path: string, signal: AbortSignal): Promise<void> {
    const reply = await this.call('POST', `${path}/tags`, { tags: [{ name: TAG, status: 'active' }] }, signal);
    if (reply.code !== 204) throw errorOf(reply);
  }

  private async call(method: string, path: string, body: object, signal: AbortSignal): Promise<Reply> {
    const headers = { 'content-type': 'application/json' };
    const options = { method, headers, auth: `user:${this.account.apiKey}`, agent: this.agent, signal };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const request = this.client.request(this.membersUrl + path, options, resolve);
      request.on('error', reject).end(JSON.stringify(body));
    });
    return { code: response.statusCode ?? 0, body: Object(await json(response).catch(() => null)) };
  }
}

function outcomeOf(reply: Reply): Outcome {
  const { status, title, detail, errors = [] } = reply.body;
  // Mailchimp lifts this refusal by itself, but gives it the title of a fake address.
  if (reply.code === 400 && detail?.includes('a lot of lists very recently')) return 'too-soon';
  // "Invalid Resource" also reports a list that wants other merge fields, which no visitor can mend.
  const isAboutAddress = reply.code === 400 && errors.every(({ field }) => field === 'email_address');
  const outcome = reply.code === 200 ? MEMBER_OUTCOMES.get(status) : isAboutAddress && ERROR_OUTCOMES.get(title);
  if (outcome) return outcome;
  throw errorOf(reply);
}

function errorOf({ code, body: { title, detail } }: Reply): Error {
  return new Error(`Mailchimp answered ${[code, title, detail].filter(Boolean).join(': ')}`);
}
