import { Session } from 'node:inspector/promises';
import { onTestFinished } from 'vitest';

/** Gives a function that says how many calls were made in the scripts that match, since it was last called. */
export async function countCalls(scripts) {
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  return async () => {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const functions = result.filter(({ url }) => scripts.test(url)).flatMap((script) => script.functions);
    return functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0);
  };
}
