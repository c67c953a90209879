// Implements `replaceGate(app, original, replacement)`, for tests.

import type { RequestListener } from 'node:http';
import { argumentError } from '../matcher/argument-error.js';
import { invokeMethodOf } from './declaring/invokable.js';
import { identityOf } from './declaring/marks.js';
import { readGateFunction } from './gate.js';
import type { Host } from './running/host.js';
import { addReplacement } from './table/replacements.js';

type KoaApp = { callback?(): unknown };

export function replaceGate(app: unknown, original: unknown, replacement: unknown, host: Host): RequestListener {
  const listener: unknown = typeof app === 'function' ? app : (app as KoaApp | undefined)?.callback?.();
  if (typeof listener !== 'function')
    throw argumentError('The first argument of replaceGate()', `your ${host.name} app or a request listener`, app);
  if (typeof original !== 'function' && !invokeMethodOf(original)) {
    const fix = original === undefined ? 'Check the name that it is imported by' : undefined;
    throw argumentError('The second argument of replaceGate()', 'a gate or a middleware', original, fix);
  }
  const { call } = readGateFunction(replacement, host, 'The third argument of replaceGate()');
  const identity = identityOf(original as object);
  return (request, ...others) => {
    addReplacement(request, identity, call);
    return listener(request, ...others);
  };
}
