import { html } from '../html.ts';
import { posts } from '../models/content.ts';
import { page, signUpForm } from '../views.ts';
import { sendPage, type Visit } from '../visit.ts';
import notFound from './not-found.ts';

export default function showPost(visit: Visit<'/blog/:year/:slug'>): void {
  const post = posts.find(({ year, slug }) => year === visit.route.year && slug === visit.route.slug);
  if (post) sendPage(visit, 200, page(post.title, html`<p>${post.text}</p>${signUpForm()}`));
  else notFound(visit);
}
