import { createHash } from 'node:crypto';

export interface Subscriber {
  name: string;
  email: string;
}

interface Account {
  apiKey: string | undefined;
  listId: string | undefined;
  /** Takes the place of Mailchimp's own host. */
  origin: string | undefined;
  timeoutMs: number;
}

/** The titles of the errors which say that the list knows the address already. */
const KNOWN_ADDRESS = ['Member Exists', 'Forgotten Email Not Subscribed'];

/** One list in Mailchimp's Marketing API. */
export class MailchimpList {
  readonly membersUrl: string;

  constructor(private readonly account: Account) {
    const { apiKey, listId, origin } = account;
    if (!apiKey || !listId) throw new Error('Set both MAILCHIMP_API_KEY and MAILCHIMP_LIST_ID, or neither');
    const server = /-([a-z]+\d+)$/.exec(apiKey)?.[1];
    if (!server) throw new Error('MAILCHIMP_API_KEY must end in its server prefix, such as -us19');
    this.membersUrl = `${origin || `https://${server}.api.mailchimp.com`}/3.0/lists/${encodeURIComponent(listId)}/members`;
  }

  async add({ name, email }: Subscriber): Promise<void> {
    const signal = AbortSignal.timeout(this.account.timeoutMs);
    const member = { email_address: email, merge_fields: { FNAME: name } };
    let failure = await this.call('POST', '', { ...member, status: 'subscribed' }, signal);
    if (failure && KNOWN_ADDRESS.includes(failure)) {
      const hash = createHash('md5').update(email.toLowerCase()).digest('hex');
      failure = await this.call('PUT', `/${hash}`, { ...member, status_if_new: 'subscribed' }, signal);
    }
    if (failure) throw new Error(`Mailchimp answered: ${failure}`);
  }

  /** Gives the title of the error, or null on success. */
  private async call(method: string, path: string, body: object, signal: AbortSignal): Promise<string | null> {
    const headers = {
      authorization: `Basic ${btoa(`user:${this.account.apiKey}`)}`,
      'content-type': 'application/json',
    };
    const response = await fetch(this.membersUrl + path, {
      method,
      headers,
      body: JSON.stringify(body),
      signal,
      redirect: 'error',
    });
    const answer = (await response.json()) as { title?: string };
    return response.ok ? null : answer.title || `status ${response.status}`;
  }
}
