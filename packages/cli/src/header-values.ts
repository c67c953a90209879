import type { CommandLine } from './arguments.js';

/** A shorter part of a value, such as `Bearer` or a cookie's name, is taken to be no secret. */
const MIN_PART_LENGTH = 8;

/** Replaces the values of `--header` in text from the app, whose logger may print a whole header or only its token. */
export function hideHeaderValues(text: string, headers: CommandLine['headers']): string {
  const secrets = headers.flatMap(([, value]) => [
    value,
    ...value.split(/[\s;,="]+/).filter(({ length }) => length >= MIN_PART_LENGTH),
  ]);
  return secrets
    .flatMap((secret) => [secret, encodeURIComponent(secret)])
    .sort((one, other) => other.length - one.length)
    .reduce((shown, secret) => shown.replaceAll(secret, '[hidden]'), text);
}
