// Finds Koa middleware that older versions of @koa/router ran for a route, and that the drop-in `Router` does not run.

import type { SkippedUse } from '../router/table/entry.js';
import { wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import { stepsBefore } from './describe.js';
import { type Finding, routeFinding } from './finding.js';
import { joinNames, type MountedRoute, routeWithSource } from './listing.js';

/** Reports each `use` once for each path that begins with its prefix, as `/tags` does, and not for each route. */
export function findSkippedUses(routes: readonly MountedRoute[]): Finding[] {
  const findings: Finding[] = [];
  for (const mounted of routes) {
    const { router, pattern, route } = mounted;
    for (const use of route.isPublic ? [] : (route.skippedUses ?? [])) {
      const otherPrefix = pattern.text.split('/', use.prefix.split('/').length).join('/');
      const key = wholePattern(router.basePattern, otherPrefix);
      const isKnown = findings.some((finding) => finding.subject === use.source && finding.key === key);
      if (isKnown || runsAnyway(mounted, use)) continue;
      const message = (): string => messageFor(mounted, use, key);
      findings.push({ ...routeFinding(mounted, 'skipped-use', 'warning', message), subject: use.source, key });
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

function messageFor(mounted: MountedRoute, { prefix, steps, source }: SkippedUse, other: string): string {
  const [names, whole] = [joinNames(steps), wholePattern(mounted.router.basePattern, prefix)];
  return (
    `${routeWithSource(mounted)} runs without ${names}, which is passed to use() under ${whole} (${formatSource(source)}). ` +
    `@koa/router 7 to 14 ran it for ${other} too. If it is needed there, add it to the router of ${other} as well. ` +
    `If not, write use('/', ${names}) under ${whole}.`
  );
}
