// Checks one router's answers on one table, and then times a slice of lookups each time that it is asked to.
import { isDeepStrictEqual } from 'node:util';
import { millisecondsOf, steady } from '../measure.ts';
import { type Answer, type Sample, type Scenario, samplesFor } from '../samples.ts';
import { TABLES, type TableName } from '../tables.ts';
import { type Built, PEERS, type Peer } from './peers.ts';

export interface Slice {
  nanoseconds: number;
  decodes: boolean;
  failure?: string;
}

const ROUND_SIZE = 2000;
const SLICE_MILLISECONDS = 20;
const WARMING_MILLISECONDS = 200;
/** A router that scans the table would need minutes for all of a large one, so it gets the first of the samples. */
const CHECKING_MILLISECONDS = 100;

const [peerName = '', tableName = ''] = process.argv.slice(2);
const routes = TABLES[tableName as TableName]();
const peer = PEERS[peerName] as Peer;
const rounds = new Map<Scenario, () => number>();
/** Results are kept, or the compiler could leave out making them. */
const kept: unknown[] = Array(16);
let router: Built | undefined;
let decodes = true;

class WrongAnswer extends Error {}

function prepare(scenario: Scenario): () => number {
  router ??= peer.build(routes);
  const { find: findPath, read } = router;
  const withoutQuery: Built['find'] = (method, target) => findPath(method, target.slice(0, target.indexOf('?')));
  const find = scenario === 'queries' && !peer.takesQuery ? withoutQuery : findPath;
  const samples = checked({ find, read }, samplesFor(routes, scenario, ROUND_SIZE));

  // Node's HTTP parser gives interned method names, as property keys are, and a fresh string for each target.
  const methods = samples.map(({ method }) => Object.keys({ [method]: 0 })[0] as string);
  const buffers = samples.map(({ target }) => Buffer.from(target, 'latin1'));
  const round = (): number => {
    const targets = buffers.map((buffer) => buffer.toString('latin1'));
    return (millisecondsOf(() => lookUpAll(find, methods, targets)) * 1e6) / targets.length;
  };
  steady(WARMING_MILLISECONDS, round);
  rounds.set(scenario, round);
  return round;
}

function checked({ find, read }: Built, samples: Sample[]): Sample[] {
  let spent = 0;
  for (const [at, { method, target, answer }] of samples.entries()) {
    const cost = millisecondsOf(() => (kept[0] = find(method, target)));
    const given = read(kept[0]);
    if (!isDeepStrictEqual(given, answer)) {
      if (!isDeepStrictEqual(decoded(given), answer)) throw new WrongAnswer(`wrong answer for ${method} ${target}`);
      decodes = false;
    }
    // Only a lookup that is slow counts, and not the first ones, which may still build and compile.
    if (at > 50 && cost > 0.1) spent += cost;
    if (spent > CHECKING_MILLISECONDS) return samples.slice(0, at);
  }
  return samples;
}

function decoded(answer: Answer | null): Answer | null {
  const entries = Object.entries(answer?.captures ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
  return answer && { ...answer, captures: Object.fromEntries(entries) };
}

function lookUpAll(find: Built['find'], methods: readonly string[], targets: readonly string[]): void {
  for (let at = 0; at < targets.length; at++) kept[at & 15] = find(methods[at] as string, targets[at] as string);
}

process.on('message', (scenario: Scenario) => {
  try {
    const nanoseconds = steady(SLICE_MILLISECONDS, rounds.get(scenario) ?? prepare(scenario));
    process.send?.({ nanoseconds, decodes } satisfies Slice);
  } catch (error) {
    const failure = error instanceof WrongAnswer ? error.message : `throws ${(error as Error).constructor.name}`;
    process.send?.({ nanoseconds: Number.MAX_VALUE, decodes, failure } satisfies Slice);
  }
});
process.send?.('ready');
