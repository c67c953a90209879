import { settings } from '../settings.ts';
import { MailchimpList, type Subscriber } from './mailchimp.ts';

const { mailchimp } = settings;
const list = mailchimp.apiKey || mailchimp.listId ? new MailchimpList(mailchimp) : null;

/** By lower-cased address. It stays empty when Mailchimp keeps the list. */
export const subscribersInMemory = new Map<string, Subscriber>();

export async function subscribe(subscriber: Subscriber): Promise<void> {
  if (list) await list.add(subscriber);
  else subscribersInMemory.set(subscriber.email.toLowerCase(), subscriber);
}
