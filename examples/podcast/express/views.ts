import { type Html, html } from './html.ts';

export const SIGN_UP_ACTION = 'newsletter-signup';

export function page(title: string, content: Html): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>${title} · First Match</title>
<style>
  body { font: 1.05rem/1.5 system-ui, sans-serif; max-width: 38rem; margin: 2rem auto; padding: 0 1rem; }
  label { display: block; margin-bottom: 0.75rem; }
  input, button { display: block; font: inherit; padding: 0.3rem 0.6rem; }
  [role="alert"] { color: #b00020; }
</style>
<nav><a href="/">First Match</a> · <a href="/docs">API docs</a></nav>
<main>
<h1>${title}</h1>
${content}
</main>
</html>
`.text;
}

export function signUpForm(name = '', email = ''): Html {
  return html`<form method="post">
  <input type="hidden" name="action" value="${SIGN_UP_ACTION}">
  <label>Name <input name="name" value="${name}" maxlength="100" autocomplete="name" required></label>
  <label>Email <input name="email" value="${email}" type="email" autocomplete="email" required></label>
  <button>Subscribe</button>
</form>`;
}
