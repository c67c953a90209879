import type { Request, Response } from 'express';
import type { Outcome } from '../../shared/mailchimp.ts';
import { SignUp } from '../../shared/schemas.ts';
import { subscribe } from '../../shared/subscribers.ts';
import { html } from '../html.ts';
import { page, SIGN_UP_ACTION, signUpForm } from '../views.ts';

const REASONS: Record<Exclude<Outcome, 'subscribed'>, string> = {
  pending: 'This address is waiting to be confirmed. Follow the link in the email that we sent to it.',
  unsubscribed:
    'This address has been unsubscribed, and we cannot put it back. Rejoin by the link in an old newsletter.',
  forgotten: 'This address was permanently deleted from our list, and we cannot add it again. Use another.',
  rejected: 'This address looks fake or invalid to our mailing service. Check it, or use another.',
  'too-soon':
    'This address has joined many lists lately, so our mailing service wants a pause. Please try again later.',
};

const textOf = (field: unknown): string => (typeof field === 'string' ? field.trim() : '');

/** Takes the sign-up form wherever it is posted, so that any page can show it. */
export default class NewsletterMiddleware {
  async __invoke(req: Request, res: Response): Promise<boolean> {
    if (req.method !== 'POST' || req.body?.action !== SIGN_UP_ACTION) return true;

    const form = { name: textOf(req.body.name), email: textOf(req.body.email) };
    const failure = await trySigningUp(form, req.ip);
    if (failure) {
      const content = html`<p role="alert">${failure.reason}</p>${signUpForm(form.name, form.email)}`;
      res.status(failure.status).send(page('Not subscribed yet', content));
    } else {
      res.redirect(303, '/thanks');
    }
    return false;
  }
}

async function trySigningUp(form: SignUp, ip: string | undefined): Promise<{ status: number; reason: string } | null> {
  const { error } = SignUp.safeParse(form);
  if (error) return { status: 422, reason: [...new Set(error.issues.map(({ message }) => message))].join(' ') };
  try {
    const outcome = await subscribe(form, ip);
    return outcome === 'subscribed' ? null : { status: outcome === 'too-soon' ? 429 : 422, reason: REASONS[outcome] };
  } catch (error) {
    console.error(`Subscribing failed: ${(error as Error).message}`);
    return { status: 502, reason: 'We could not subscribe you just now. Please try again later.' };
  }
}
