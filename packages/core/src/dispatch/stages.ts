import type { ServerResponse } from 'node:http';
import type { CaptureValues } from '../matching/segment-reader.js';
import { isThenable } from '../schemas/soon.js';
import { type Form, type Found, routesFor, stepsFor } from '../table/entry.js';
import { extendBase, wholePattern } from '../table/labels.js';
import type { RouterSettings } from '../table/settings.js';
import type { Step } from '../table/step.js';
import type { Table } from '../table/table.js';
import type { Leg } from './legs.js';
import { isEmpty, NO_STEPS, paramSteps } from './params.js';
import { type Doorway, isAside, Plan } from './plan.js';
import { activeTrace, matchChannel, type Trace } from './tracing.js';
import { type Label, View } from './view.js';

/** The lists that a chosen entry takes a request through, in order. */
export enum Phase {
  Legs,
  Params,
  Entry,
}

/** Moves a request from one list of steps to the next, and keeps the host's fields right for each. It calls no step. */
export abstract class Stages extends Plan {
  protected phase = Phase.Entry;
  protected steps = NO_STEPS;
  protected at = 0;
  /** The leg that is under way, if any. */
  protected leg: Leg | null = null;
  /** The error that is on its way to an error handler, if any. */
  protected error: unknown = undefined;
  /** What the host's fields show, or null while they hold the host's own values. */
  protected view: View | null = null;
  /** The way into the router that the current list calls, if it does. */
  protected entering: Doorway | null = null;
  /** In the outermost router: the view of the last route that ran, and the trace that it has named. */
  routeView: View | null = null;
  trace: Trace | undefined = undefined;
  tracedRoute = '';
  private stageView: View | null = null;

  constructor(
    table: Table,
    doorway: Doorway | null,
    /** The host's request or context. */
    protected readonly subject: object,
    protected readonly response: ServerResponse,
    protected readonly hostParams: unknown,
  ) {
    super(table, doorway);
  }

  /** Puts the view in the host's fields. */
  protected abstract show(view: View): void;
  /** Takes the start of the path off the request's URL, or gives it the URL that a visited router is to see. */
  protected enterPrefix?(form: Form, taken: string, rest: string | undefined): void;
  protected leavePrefix?(): void;
  /** For a host that wants to know under which methods the path has routes. */
  protected noteMethods?(form: Form, pattern: string): void;
  /** The patterns under which the host has mounted the router, if they can be told. Never a client's text. */
  protected abstract hostBase(): string;

  protected paramsFor(captures: CaptureValues, _form?: Form): CaptureValues {
    const outer = this.hostParams as object | undefined;
    // V8 clones one object far faster than it merges two.
    return outer === undefined || isEmpty(outer) ? { ...captures } : { ...outer, ...captures };
  }

  /** The nearest router's own hook, from this one outwards. */
  protected hook<Name extends 'onMatch' | 'onInvalid'>(name: Name): RouterSettings[Name] {
    let plan: Plan = this;
    while (!plan.table.settings[name] && plan.doorway) plan = plan.doorway.outer;
    return plan.table.settings[name];
  }

  /** Enters the next list. Gives false if there is none, or a promise if `onMatch` has to be waited for. */
  protected advance(): boolean | PromiseLike<unknown> {
    if (this.phase === Phase.Params) return this.enterEntry(this.found as Found);
    if (this.phase === Phase.Entry || this.leaveLeg()) {
      this.leavePrefix?.();
      const pause = this.enterStage();
      if (pause) return pause;
    }
    if (this.passed < this.legs.length) return this.enterLeg(this.legs[this.passed] as Leg);
    const { found } = this;
    if (this.passed > 0 && (found?.value.entry.kind === 'route' ? this.hasNewMethod : this.isStale))
      return this.chooseAgain();
    if (!found) return false;

    const isFailing = this.error !== undefined;
    this.commit(found, isFailing);
    if (found.error !== undefined) {
      this.error ??= found.error;
      return this.skipEntry();
    }
    this.present(this.stageView as View);
    // No group has run for an entry that the request passes by, so its callbacks could tell a stranger something.
    const isUnguarded = (isFailing || isAside(found)) && this.root.table.holder.hasGroups;
    const params = isUnguarded ? NO_STEPS : paramSteps(this, found);
    return params.length > 0 ? this.enterSteps(Phase.Params, params) : this.enterEntry(found);
  }

  /** Leaves out all that is left of the chosen entry, and of the legs to it. */
  protected skipEntry(): true {
    this.leg = null;
    return this.enterSteps(Phase.Entry, NO_STEPS);
  }

  protected present(view: View): void {
    if (view === this.view) return;
    this.view = view;
    this.show(view);
  }

  private enterStage(): PromiseLike<unknown> | undefined {
    this.choose(this.error !== undefined);
    this.enterSteps(Phase.Legs, NO_STEPS);
    const { found } = this;
    this.stageView = found && this.viewOf(found);
    if (found?.value.entry.kind !== 'route' || found.error !== undefined) return undefined;
    const view = this.stageView as View;
    this.present(view);
    const result = this.announce(found.value, view.label as Label);
    return isThenable(result) ? result : undefined;
  }

  private chooseAgain(): true {
    this.rewind();
    return this.skipEntry();
  }

  private viewOf(found: Found): View {
    const { value: form, captures: own } = found;
    const { entry } = form;
    const params = this.paramsFor(own, form);
    if (entry.kind === 'route') {
      const route =
        entry.routes.length === 1 ? entry.routes[0] : routesFor(entry, this.lookup.method).findLast(({ name }) => name);
      const label = { pattern: wholePattern(this.base, form.text), name: route?.name };
      return new View(form, this.withMounts(own), params, label, '');
    }
    // What an error left in the fields is for its handlers to see, and a mounted router fills them itself.
    const all = entry.kind === 'mount' || this.error !== undefined || isAside(found) ? null : this.withMounts(own);
    if (all === null || isEmpty(all)) return new View(form, null, params, null, '');
    return new View(form, all, params, this.lastLabel(), wholePattern(this.base, form.text));
  }

  private lastLabel(): Label | null {
    return (this.root as Stages).routeView?.label ?? null;
  }

  private announce(form: Form, { pattern, name }: Label): unknown {
    this.noteMethods?.(form, pattern);
    const trace = activeTrace();
    if (trace) {
      const root = this.root as Stages;
      root.tracedRoute = wholePattern(extendBase(root.hostBase(), root.table.settings.prefix), pattern);
      root.trace = trace;
      trace.route = root.tracedRoute;
    }
    if (matchChannel.hasSubscribers) {
      const { subject, response: res } = this;
      const ctx = subject === res.req || !('req' in subject) ? undefined : subject;
      matchChannel.publish({ req: ctx?.req ?? subject, res, ctx, pattern, name });
    }
    return this.hook('onMatch')?.(this.subject as never, { pattern, name });
  }

  private enterLeg(leg: Leg): true {
    const { group, use, captures, visit } = leg;
    // These were chosen by a path, which has to be the one that they see.
    if (!group || visit) if (this.passed > 0 && this.isStale) return this.chooseAgain();
    this.leg = leg;
    if (use) {
      this.present(this.viewOf(use));
      return this.enterUse(Phase.Legs, use);
    }
    if (group?.mount && visit) {
      const { mount } = group;
      this.present(new View(mount, null, this.paramsFor(captures ?? {}), null, ''));
      this.entering = this.doorwayTo(mount, captures ?? {}, visit);
      this.enterPrefix?.(mount, '', visit.rest);
      return this.enterSteps(Phase.Legs, stepsFor(mount.entry, ''));
    }
    const { steps, text } = (group as NonNullable<Leg['group']>).spec;
    if (steps.length > 0) {
      this.stageView ??= new View(null, this.withMounts({}), this.paramsFor({}), this.lastLabel(), '');
      const isShared = !captures && this.found?.value.entry.kind === 'route';
      const all = this.stageView.captures ? captures : { ...this.withMounts(this.found?.captures ?? {}), ...captures };
      this.present(
        isShared
          ? this.stageView
          : this.stageView.withPrefix(all, this.stageView.label ?? this.lastLabel(), wholePattern(this.base, text)),
      );
    }
    return this.enterSteps(Phase.Legs, steps);
  }

  /** Gives whether the entry has to be chosen anew. */
  private leaveLeg(): boolean {
    const { leg, view, stageView } = this;
    if (!leg) return false;
    this.leg = null;
    this.passed++;
    if (leg.group && !leg.visit) {
      if (view?.isForGroup && leg.group.spec.steps.length > 0) stageView?.adopt(view, leg.captures);
      return false;
    }
    this.leavePrefix?.();
    if (!leg.use || !(this.isStale || (this.isDone && this.found))) return false;
    this.rewind();
    return true;
  }

  private enterEntry(found: Found): true {
    const { value: form } = found;
    if (form.entry.kind !== 'route') return this.enterUse(Phase.Entry, found);
    (this.root as Stages).routeView = this.stageView;
    // A `param` callback may have changed the method.
    return this.enterSteps(
      Phase.Entry,
      stepsFor(form.entry, this.phase === Phase.Params ? this.method() : this.lookup.method),
    );
  }

  private enterUse(phase: Phase, found: Found): true {
    const { value: form, captures } = found;
    const taken = this.enterPrefix ? this.lookup.takenBy(found) : '';
    if (taken === null) return this.enterSteps(phase, NO_STEPS);
    if (form.entry.mounted) this.entering = this.doorwayTo(form, captures, null);
    if (!form.entry.isEverywhere || this.base !== '') this.enterPrefix?.(form, taken, undefined);
    return this.enterSteps(phase, form.entry.routes[0]?.steps ?? NO_STEPS);
  }

  protected enterSteps(phase: Phase, steps: readonly Step[]): true {
    this.phase = phase;
    this.steps = steps;
    this.at = 0;
    return true;
  }
}
