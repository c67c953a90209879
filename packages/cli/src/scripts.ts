// Asks V8 which files are loaded, and which of them a function was made in. It knows ES modules as well as CommonJS.

import type { Runtime, Session } from 'node:inspector';
import { fileURLToPath } from 'node:url';
import { packageOf } from './watch-hosts.js';

/** The global through which a function is handed to V8's inspector. */
const HOLDER = 'truecast.function';

const filesById = new Map<string, string>();
const filesOfFunctions = new WeakMap<object, string | undefined>();
let session: Session | null | undefined;

/** Null in a build of Node that has no inspector. */
function connect(): Session | null {
  if (session !== undefined) return session;
  session = process.features.inspector
    ? new (require('node:inspector') as typeof import('node:inspector')).Session()
    : null;
  session?.connect();
  session?.on('Debugger.scriptParsed', ({ params: { scriptId, url } }) =>
    filesById.set(scriptId, url.startsWith('file:') ? fileURLToPath(url) : url),
  );
  return session;
}

export function loadedFiles(): string[] {
  // V8 reports every script when the debugger is enabled. It must not stay so, or a `debugger` statement would pause.
  connect()?.post('Debugger.enable');
  connect()?.post('Debugger.disable');
  return [...new Set(filesById.values())];
}

export function fileOfFunction(value: object): string | undefined {
  if (!filesOfFunctions.has(value)) {
    Reflect.set(globalThis, HOLDER, value);
    const scriptId = scriptIdOf(ask('Runtime.evaluate', { expression: `this['${HOLDER}']` })?.result?.objectId);
    Reflect.deleteProperty(globalThis, HOLDER);
    if (scriptId !== undefined && !filesById.has(scriptId)) loadedFiles();
    filesOfFunctions.set(value, filesById.get(scriptId ?? ''));
  }
  return filesOfFunctions.get(value);
}

/** The name of the package in `node_modules` that made a function, such as `passport`. */
export function packageOfFunction(value: object): string | undefined {
  return packageOf(fileOfFunction(value) ?? '')
    ?.replace(/^.*node_modules[\\/]/, '')
    .replace('\\', '/');
}

export function isFromNest(value: object): boolean {
  return packageOfFunction(value)?.startsWith('@nestjs/') === true;
}

function scriptIdOf(objectId: string | undefined): string | undefined {
  const { internalProperties = [] } =
    (objectId && ask('Runtime.getProperties', { objectId, ownProperties: true })) || {};
  const named = (wanted: string): Runtime.RemoteObject | undefined =>
    internalProperties.find(({ name }) => name === wanted)?.value;
  // A bound function or a proxy has no location, but the function inside it has.
  const inner = named('[[TargetFunction]]') ?? named('[[Target]]');
  return inner ? scriptIdOf(inner.objectId) : named('[[FunctionLocation]]')?.value?.scriptId;
}

type Answer = Partial<
  Pick<Runtime.EvaluateReturnType, 'result'> & Pick<Runtime.GetPropertiesReturnType, 'internalProperties'>
>;

/** A session on the same thread answers before `post` returns. */
function ask(method: string, parameters: object): Answer | undefined {
  let answer: Answer | undefined;
  connect()?.post(method, parameters, (_error, result) => {
    answer = result;
  });
  return answer;
}
