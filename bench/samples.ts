import type { Route } from './tables.ts';

/** A request, and the right answer to it: the index of a route and its captures, or null. */
export interface Sample {
  method: string;
  target: string;
  answer: Answer | null;
}

export interface Answer {
  route: number;
  captures: Record<string, string>;
}

export const SCENARIOS = ['hits', 'misses', 'escaped', 'queries'] as const;
export type Scenario = (typeof SCENARIOS)[number];

const VALUES = ['42', '1296269', 'octocat', 'hello-world', 'truecast', '6dcb09b5b578'];

/** A request for each route, or for `escaped` each route with a capture, in a random order that is the same each run. */
export function samplesFor(routes: readonly Route[], scenario: Scenario, atLeast = 0): Sample[] {
  const random = seededRandom();
  const asked = [...routes.entries()].filter(([, { pattern }]) => scenario !== 'escaped' || pattern.includes(':'));
  const copies = Array.from({ length: Math.max(1, Math.ceil(atLeast / asked.length)) }).flatMap(() => asked);
  return copies
    .map(([route, { method, pattern }]): [number, Sample] => {
      const captures: Record<string, string> = {};
      const path = pattern.replace(/:(\w+)/g, (_, name: string) => {
        const suffix = scenario === 'escaped' && Object.keys(captures).length === 0 ? ' é' : '';
        captures[name] = VALUES[Math.floor(random() * VALUES.length)] + suffix;
        return encodeURIComponent(captures[name]);
      });
      if (scenario === 'misses') return [random(), { method, target: missNear(path, random()), answer: null }];
      return [
        random(),
        { method, target: scenario === 'queries' ? `${path}?page=2&per_page=50` : path, answer: { route, captures } },
      ];
    })
    .sort(([one], [other]) => one - other)
    .map(([, sample]) => sample);
}

/** Half of the misses go wrong at once, and half only after the whole of a real path. */
function missNear(path: string, chance: number): string {
  return chance < 0.5 ? `/wp-admin${path}` : `${path.replace(/\/$/, '')}/no/such/page/here`;
}

function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}
