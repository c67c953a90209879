import type { ServerResponse } from 'node:http';

const actions = new WeakMap<ServerResponse, (() => void)[]>();

/**
 * Runs `action` when a response finishes, ahead of the app's listeners and of earlier actions. All the actions for a
 * response share one listener, since Node warns of a leak at the eleventh.
 */
export function onFinish(response: ServerResponse, action: () => void): void {
  const earlier = actions.get(response);
  if (earlier) return void earlier.unshift(action);
  const all = [action];
  actions.set(response, all);
  // A mock response in a unit test may have no `prependListener`.
  response.prependListener?.('finish', () => {
    for (const one of all) one();
  });
}
