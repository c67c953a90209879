// The command `routes --without NAME`. It goes by names, so it says where a name may not mean what the user thinks.

import type { RouteInfo } from '../api/inspection.js';
import { listRoutesWithout, unboundNameOf } from '../inspection/routes-without.js';
import { unmarked } from '../router/declaring/marks.js';
import { formatSource } from '../router/table/source.js';
import type { Step } from '../router/table/step.js';
import type { Job } from './arguments.js';
import type { LoadedApp } from './find-app.js';
import { loadModules } from './load.js';
import { type LabelledStep, labelSteps, renameMiddleware } from './names/labels.js';
import { forTerminal, type Report, toJson } from './report.js';
import { type CommandResult, EXIT_WARNING } from './result.js';
import { packageOfFunction } from './scripts.js';
import { unseenNotes } from './unseen.js';

const MAX_NAMES = 40;
const MAX_PLACES = 3;
const USE_AUDIT = 'To see which routes can be reached without credentials, run truecast audit.';

export async function routesWithout(app: LoadedApp, job: Job, report: Report): Promise<CommandResult> {
  const { routers, unseen } = app;
  const { without: names, json, strict } = job;
  await loadModules(routers);
  const labelled = labelSteps(app);
  const matches = names.map((name) => ({ name, steps: stepsCalled(name, labelled) }));
  const doubts = matches.flatMap(({ name, steps }) => doubtAbout(name, steps) ?? []);
  const functions = new Set(matches.flatMap(({ steps }) => steps.map(({ step }) => step.call)));
  // A `param` callback is in no table, so it is known only by its name.
  const isWanted = (step: Step): boolean =>
    functions.has(step.call) || (step.kind === 'param' && names.includes(unboundNameOf(step)));
  if (!json) renameMiddleware(app, labelled);

  const either = names.join(' or ');
  const all = routers.map(({ source, root }) => ({ source, ...listRoutesWithout(root, isWanted) }));
  const listed = all.flatMap(({ routes }) => routes);
  const none =
    doubts.length > 0
      ? `Each route here has a function called ${either}, which may let anyone through.`
      : `Each route here passes ${either}.`;
  const textOf = (routes: readonly RouteInfo[]): string => (routes.length > 0 ? report.routes(routes, []) : none);
  const text = json
    ? toJson(listed)
    : report.sections(all.map(({ source, routes }) => ({ source, text: textOf(routes) })));

  const upperCasePaths = all.flatMap((one) => one.upperCasePaths);
  const caseNote = `${upperCasePaths.length} more can be reached without ${either} in upper case, such as ${upperCasePaths[0]}. Its prefix is case-sensitive, and the routes are not.`;
  const notes = [...doubts, ...(upperCasePaths.length > 0 ? [caseNote] : []), ...unseenNotes(app)];
  const hasFailed =
    (strict && listed.length + upperCasePaths.length > 0) || unseen.some(({ level }) => level === 'warning');
  return { text, notes, status: hasFailed ? EXIT_WARNING : 0 };
}

/** A step goes by its function's own name, and by what the table calls it, with or without the brackets. */
function namesOf({ step, label }: LabelledStep): string[] {
  return [withoutBrackets(label), unboundNameOf(step)].filter((name) => name !== 'anonymous');
}

function withoutBrackets(name: string): string {
  return name.replace(/\((?:…|\.\.\.)?\)$/, '');
}

function stepsCalled(name: string, labelled: readonly LabelledStep[]): LabelledStep[] {
  if (name === 'anonymous')
    throw new Error(`--without cannot take anonymous, which is any function that has no name. ${USE_AUDIT}`);
  const steps = labelled.filter((one) => namesOf(one).includes(withoutBrackets(name)));
  if (steps.length > 0) return steps;
  const others = [...new Set(labelled.flatMap(({ isHandler, label }) => (isHandler ? [] : label)))].slice(0, MAX_NAMES);
  throw new Error(`No middleware is called ${name}. These are the names: ${others.join(', ') || 'none'}\n${USE_AUDIT}`);
}

/** Says why passing a function of this name may not mean that a request has been checked. */
function doubtAbout(name: string, steps: readonly LabelledStep[]): string | undefined {
  const middleware = steps.filter(({ isHandler }) => !isHandler);
  const distinct = [...new Map(middleware.map((one) => [unmarked(one.step.original), one])).values()];
  const places = distinct.slice(0, MAX_PLACES).map(({ label, source }) => `${label} (${formatSource(source)})`);
  const [only] = distinct;
  if (!only) return undefined;
  const { original } = only.step;
  const maker = packageOfFunction(unmarked(original));
  const reason =
    distinct.length > 1
      ? `is the name of ${distinct.length} different functions, such as ${places.join(' and ')}. Some may let anyone through`
      : 'unless' in original || /unless/.test(`${only.label} ${maker}`)
        ? `is ${places[0]}, which has unless, and so may be skipped for some requests or be optional`
        : maker && unboundNameOf(only.step) === name && !only.label.includes(name)
          ? `is the name that ${maker} gives to ${places[0]}, which may let anyone through`
          : undefined;
  return reason && forTerminal(`${name} ${reason}. ${USE_AUDIT}`);
}
