import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { api, features } from './api/suite.ts';
import { checking } from './checking.ts';
import { cost, mounts, routers } from './cost/suite.ts';
import { declaring } from './declaring/suite.ts';
import { growth } from './growth.ts';
import { input } from './input/suite.ts';
import { linear } from './linear.ts';
import { lookup } from './lookup/suite.ts';
import { memory } from './memory.ts';
import { requests } from './requests/suite.ts';
import { starting } from './starting.ts';
import { types } from './types.ts';

const SUITES = {
  api,
  features,
  cost,
  mounts,
  routers,
  requests,
  lookup,
  declaring,
  checking,
  memory,
  growth,
  linear,
  input,
  starting,
  types,
};

const { values, positionals } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    peer: { type: 'string', multiple: true },
    only: { type: 'string', default: '' },
    chart: { type: 'boolean' },
  },
  allowPositionals: true,
});
const runs = Number(values.runs);
const chart = values.chart ? resolve(import.meta.dirname, '../docs/lookup.svg') : undefined;

if (!Number.isInteger(runs) || runs < 1 || positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(SUITES).join('] [')}] [--runs N] [--only REGEXP] [--peer NAME] [--chart]`,
  );
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, runs: ${runs}`);
for (const [name, suite] of Object.entries(SUITES)) {
  if (positionals.length === 0 || positionals.includes(name))
    await suite({ runs, chart, peers: values.peer, only: new RegExp(values.only) });
}
