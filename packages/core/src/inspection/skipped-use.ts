// Finds Koa middleware that older versions of @koa/router ran for a route, and that the drop-in `Router` does not run.

import type { SkippedUse } from '../router/table/entry.js';
import { wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import { stepsBefore } from './describe.js';
import type { Finding } from './finding.js';
import { joinNames, type MountedRoute, routeWithSource, wholePatternOf } from './listing.js';

/**
 * Reports each call of `use` once for each path that begins with its prefix, as `/tags` does, and not for each route.
 */
export function findSkippedUses(routes: readonly MountedRoute[]): Finding[] {
  const findings: Finding[] = [];
  for (const mounted of routes) {
    const { router, pattern, route } = mounted;
    for (const use of route.isPublic ? [] : (route.skippedUses ?? [])) {
      const otherPrefix = pattern.text.split('/', use.prefix.split('/').length).join('/');
      const key = wholePattern(router.basePattern, otherPrefix);
      const isKnown = findings.some((finding) => finding.subject === use.source && finding.key === key);
      if (!isKnown && !runsAnyway(mounted, use)) findings.push(skippedUseFinding(mounted, use, key));
    }
  }
  return findings;
}

function runsAnyway(mounted: MountedRoute, { steps }: SkippedUse): boolean {
  return mounted.route.methods.every((method) => {
    const preceding = stepsBefore(mounted, method);
    return steps.every(({ call }) => preceding.some(({ step, isSure }) => isSure && step.call === call));
  });
}

function skippedUseFinding(mounted: MountedRoute, { prefix, steps, source }: SkippedUse, key: string): Finding {
  const { table, basePattern } = mounted.router;
  const [names, whole] = [joinNames(steps), wholePattern(basePattern, prefix)];
  const message = (): string =>
    `${routeWithSource(mounted)} runs without ${names}, ` +
    `which is passed to use() under ${whole} (${formatSource(source)}). ` +
    `@koa/router 7 to 14 ran it for ${key} too. If it is needed there, add it to the router of ${key} as well. ` +
    `If not, write use('/', ${names}) under ${whole}.`;
  const { copiedFrom } = mounted.route;
  const pattern = wholePatternOf(mounted);
  return {
    kind: 'skipped-use',
    level: 'warning',
    isFatal: false,
    table,
    copiedFrom,
    subject: source,
    key,
    pattern,
    message,
  };
}
