import { html } from '../html.ts';
import { page } from '../views.ts';
import { sendPage, type Visit } from '../visit.ts';

export default function notFound(visit: Visit): void {
  sendPage(visit, 404, page('Not found', html`<p>There is nothing at <code>${visit.path}</code>.</p>`));
}
