import { html } from '../html.ts';
import { episodes, posts } from '../models/content.ts';
import { page, signUpForm } from '../views.ts';
import { sendPage, type Visit } from '../visit.ts';

export default function home(visit: Visit): void {
  const episodeItems = episodes.map(
    ({ title, transcript }) =>
      html`<li>${title} ${transcript ? html`(<a href="/files/${transcript}">transcript</a>)` : ''}`,
  );
  const postItems = posts.map(({ year, slug, title }) => html`<li><a href="/blog/${year}/${slug}">${title}</a>`);
  const content = html`<h2>Episodes</h2><ol>${episodeItems}</ol>
<h2>Blog</h2><ul>${postItems}</ul>
<h2>Newsletter</h2>${signUpForm()}`;
  sendPage(visit, 200, page('A podcast about routing', content));
}
