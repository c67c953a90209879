import { html } from '../html.ts';
import { page } from '../views.ts';
import { sendPage, type Visit } from '../visit.ts';

export default function thanks(visit: Visit): void {
  sendPage(visit, 200, page('Thanks', html`<p>You are on the list.</p>`));
}
