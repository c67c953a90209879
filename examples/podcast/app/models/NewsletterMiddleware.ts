import { html } from '../html.ts';
import { page, SIGN_UP_ACTION, signUpForm } from '../views.ts';
import { bodyField, redirect, sendPage, type Visit } from '../visit.ts';
import { subscribe } from './subscribers.ts';

const NAME = /^\P{Cc}{1,100}$/u;
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]{1,64}@(?:[a-z\d-]+\.)+[a-z\d-]{2,}$/i;

/** Takes the sign-up form wherever it is posted, so that any page can show it. */
export default class NewsletterMiddleware {
  async __invoke(visit: Visit): Promise<boolean> {
    if (bodyField(visit, 'action') !== SIGN_UP_ACTION) return true;

    const name = bodyField(visit, 'name')?.trim() ?? '';
    const email = bodyField(visit, 'email')?.trim() ?? '';
    const askAgain = (status: number, reason: string): false =>
      sendPage(
        visit,
        status,
        page('Not subscribed yet', html`<p role="alert">${reason}</p>${signUpForm(name, email)}`),
      );
    if (!NAME.test(name)) return askAgain(422, 'Enter your name, in at most 100 characters.');
    if (email.length > 254 || !EMAIL.test(email)) return askAgain(422, 'Enter an email address like name@example.com.');

    try {
      await subscribe({ name, email });
    } catch (error) {
      console.error(`Subscribing failed: ${(error as Error).message}`);
      return askAgain(502, 'We could not subscribe you just now. Please try again later.');
    }
    return redirect(visit, '/thanks');
  }
}
