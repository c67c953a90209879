// Says where a redirect leads. Only one to a page for signing in is a refusal: loaders and validators redirect too.

const SIGN_IN_SEGMENT = /[/_.-](?:(?:log|sign)[_-]?(?:in|on)|sso)(?:$|[/.])/i;
/** `/auth` is such a page, but `/auth/register` is not. */
const SIGN_IN_END = /\/(?:o?auth2?|authori[sz]e|authenticate|sessions?\/new)\/?$/i;
const SIGN_IN_HOST = /^(?:login|signin|sso|o?auth|accounts)\./;

/** `path` is what was requested, and `logins` are the values of `--login`. */
export function destinationOf(
  location: string,
  path: string,
  logins: readonly string[],
): 'same path' | 'sign-in' | 'other' {
  const base = `http://127.0.0.1${path}`;
  if (!URL.canParse(location, base)) return 'other';
  const url = new URL(location, base);
  if (isSamePath(url, new URL(base))) return 'same path';
  // A single-page app may have its paths after `#`.
  const page = url.hash.startsWith('#/') ? url.hash.slice(1).replace(/\?.*/, '') : url.pathname;
  const isNamed = logins.some((login) => pathOf(new URL(login, base)) === pathOf(url));
  return isNamed || SIGN_IN_SEGMENT.test(page) || SIGN_IN_END.test(page) || SIGN_IN_HOST.test(url.hostname)
    ? 'sign-in'
    : 'other';
}

/** True for a redirect to HTTPS or another host, and one that only changes the case, a last slash or the language. */
function isSamePath(url: URL, from: URL): boolean {
  const to = pathOf(url);
  const isHomeByHttps = to === '' && url.protocol === 'https:' && url.hostname === from.hostname;
  return [to, to.replace(/^\/[a-z]{2}(?:-[a-z]{2})?(?=\/|$)/, '')].includes(pathOf(from)) || isHomeByHttps;
}

function pathOf({ pathname }: URL): string {
  return pathname.toLowerCase().replace(/\/$/, '');
}
