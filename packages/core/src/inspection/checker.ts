import type { Problem } from '../api/inspection.js';
import { memoize } from '../matcher/cache.js';
import { MountedRouter } from '../router/planning/mounted-router.js';
import type { Entry, Route } from '../router/table/entry.js';
import type { Group } from '../router/table/group.js';
import { escapeUnprintable, WARNING_NAME } from '../router/table/labels.js';
import { Has, type RouterNode } from '../router/table/router-node.js';
import type { Table } from '../router/table/table.js';
import { messageOf } from '../schemas/plain-object.js';
import { entriesAffectedBy, findProblems, findRouteProblems } from './find-problems.js';
import type { Finding } from './finding.js';
import { refuseAmbiguousCaptures } from './gate-captures.js';
import { refuseUseWithoutNext } from './late-guard.js';

/** The warnings already emitted, by `Finding.subject`. A router and its parents find the same problems. */
const reportedOf = memoize((_subject: object) => new Set<string>());
const groupsWithRoutes = new WeakSet<Group>();

/** Checks a router for problems such as unreachable routes, and warns or throws according to the `onProblem` option. */
export class Checker {
  private lastCheck: { table: Table; childRevision: number; entries: number; groups: number } | null = null;

  private isScheduled = false;

  constructor(private readonly node: RouterNode) {
    node.checker = this;
  }

  problems(): Problem[] {
    return this.findings().map(({ kind, level, pattern, message }) => ({ kind, level, pattern, message: message() }));
  }

  /** With `onProblem: 'throw'`, call this just before adding a route. It throws for a warning that is certain by now. */
  checkNewRoute(entry: Entry, route: Route): void {
    const router = new MountedRouter(this.node);
    const findings = entry.patterns.flatMap((pattern) => findRouteProblems({ router, pattern, route }));
    // A guard further down, or a parent's `needs()`, may yet cure these two.
    throwWarnings(findings.filter(({ kind }) => kind !== 'wider-route' && kind !== 'wide-exception'));
  }

  checkAdded(entries: readonly Entry[], groups: readonly Group[]): void {
    const { node } = this;
    refuseAmbiguousCaptures(node, entries);
    if (!node.has(Has.UseWithoutNext) || !node.hasGroups) return;
    // A group is empty until its callback has run, so that says nothing yet.
    const guards = groups.filter(({ spec }) => spec.isGuard);
    const covered = entriesAffectedBy(node.table, guards, entries, node.table.entries.length);
    if (covered.length > 0) refuseUseWithoutNext(new MountedRouter(node), covered);
  }

  /** Call after `ready()` has loaded the handler modules, since only then is it known which handlers take `next`. */
  checkLoadedModules(): void {
    const { onProblem } = this.node.table.settings;
    if (onProblem === 'ignore') return;
    const findings = this.findings().filter(shouldReport);
    const throws = (finding: Finding): boolean => onProblem === 'throw' || finding.onProblem === 'throw';
    warn(takeUnreported(findings).filter((finding) => !throws(finding)));
    throwWarnings(findings.filter(throws));
  }

  private findings(): Finding[] {
    const { table } = this.node;
    return findProblems(new MountedRouter(this.node), table.entries, table.allGroups);
  }

  /**
   * Schedules a check for the next turn of the event loop. This is needed even with `onProblem: 'throw'`: a later group
   * can reveal a problem in an earlier route, and `ready()` may never be called.
   */
  schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      try {
        this.reportNewProblems();
      } catch (error) {
        // The check throws if other code has corrupted a `Router`'s `stack`. Rethrowing would end the process.
        process.emitWarning(`The routes could not be checked. ${messageOf(error)}`, { type: WARNING_NAME });
      }
    });
  }

  /** Schedules a check, unless no mounted router has changed since the last one. */
  scheduleForMounted(): void {
    if (this.lastCheck?.childRevision !== this.node.childRevision) this.schedule();
  }

  /** Checks only what is new since the last check, so that adding routes one at a time is not quadratic. */
  private reportNewProblems(): void {
    this.isScheduled = false;
    const { table, parents, childRevision } = this.node;
    // If this router is mounted, have its parents check it, since its routes' guards and full patterns depend on them.
    const reportingParents = parents.filter((parent) => parent.table.settings.onProblem !== 'ignore');
    for (const parent of reportingParents) parent.checker?.scheduleForMounted();
    if (reportingParents.length > 0 || this.node.isCopied || table.settings.onProblem === 'ignore') return;

    const { lastCheck } = this;
    const stillHolds = lastCheck?.table === table && lastCheck.childRevision === childRevision;
    const { entries, groups } = stillHolds ? lastCheck : { entries: 0, groups: 0 };
    this.lastCheck = { table, childRevision, entries: table.entries.length, groups: table.allGroups.length };
    const added = table.entries.slice(entries);
    const newGroups = table.allGroups.slice(groups);
    // A group that has just got its first route now runs only for its own routes, so check it like a new group.
    const newlyFilled = added.flatMap((entry) =>
      entry.groups.filter((group) => !groupsWithRoutes.has(group) && groupsWithRoutes.add(group)),
    );
    const older = entries > 0 ? entriesAffectedBy(table, [...newGroups, ...newlyFilled], added, entries) : [];
    warn(
      takeUnreported(findProblems(new MountedRouter(this.node), [...older, ...added], newGroups).filter(shouldReport)),
    );
  }
}

function shouldReport(finding: Finding): boolean {
  return finding.level === 'warning' && finding.onProblem !== 'ignore';
}

/** Returns the findings that have not been reported yet, and marks them as reported. */
function takeUnreported(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ kind, subject, key }) => {
    const reported = reportedOf(subject);
    return !reported.has(`${kind} ${key}`) && reported.add(`${kind} ${key}`);
  });
}

function warn(findings: readonly Finding[]): void {
  for (const { kind, message } of findings)
    process.emitWarning(escapeUnprintable(message()), { type: WARNING_NAME, code: kind });
}

function throwWarnings(findings: readonly Finding[]): void {
  const warnings = findings.filter(({ level }) => level === 'warning');
  if (warnings.length === 0) return;
  const text = warnings.map(({ kind, message }) => `[${kind}] ${escapeUnprintable(message())}`).join('\n');
  throw Object.assign(new Error(text), { name: WARNING_NAME });
}
