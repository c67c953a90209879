// dd-trace's patches only publish events on these diagnostics channels, and its plugins make the spans. So publishing
// the same events is enough.

import { type Channel, channel } from 'node:diagnostics_channel';
import type { Agent, TracedRequest } from './agent.js';

type Channels = Record<'enter' | 'exit' | 'next' | 'error' | 'finish', Channel>;

const KOA = channelsOf('koa');
const EXPRESS_4 = channelsOf('express');
const EXPRESS_5 = channelsOf('router');

export const DATADOG: Agent = {
  patchesStack: false,

  follows: (traced) =>
    (KOA.enter.hasSubscribers || EXPRESS_4.enter.hasSubscribers || EXPRESS_5.enter.hasSubscribers) &&
    channelsFor(traced).enter.hasSubscribers,

  trace(traced, { name, pattern }, inside) {
    const channels = channelsFor(traced);
    const { request: req } = traced;
    let hasPassedOn = false;
    const passOn = (): void => {
      // On `next`, dd-trace pops the pattern that `enter` pushed, so the event must be sent exactly once.
      if (!hasPassedOn) channels.next.publish({ req });
      hasPassedOn = true;
    };
    const end = (error: unknown, after: () => unknown): unknown => {
      if (error !== undefined) channels.error.publish({ req, error });
      passOn();
      channels.finish.publish({ req });
      return after();
    };
    channels.enter.publish({ req, name, route: pattern });
    try {
      return inside({ passOn, end });
    } finally {
      channels.exit.publish({ req });
    }
  },
};

function channelsFor({ host, context: { app } }: TracedRequest): Channels {
  return host.name === 'Koa' ? KOA : app && 'lazyrouter' in app ? EXPRESS_4 : EXPRESS_5;
}

function channelsOf(plugin: string): Channels {
  const of = (event: string): Channel => channel(`apm:${plugin}:middleware:${event}`);
  return { enter: of('enter'), exit: of('exit'), next: of('next'), error: of('error'), finish: of('finish') };
}
