// Fails a request whose gate could read the wrong value of a capture. Most such routes have thrown when they were
// mounted. This finds those that were added later, and those under a mount path of the app itself.

import { ambiguousCaptureError, patternsCapturing } from '../planning/ambiguous-capture.js';
import type { Step } from '../table/step.js';
import type { Run } from './run.js';

export function checkGateCaptures({ stop, fields, root }: Run, gate: Step, names: readonly string[]): void {
  const entry = fields?.entry;
  if (!stop || !entry) return;
  for (const name of names) {
    // A guard or a group reads its own prefix. If the entry is in another router, that includes the guard's mounts.
    if (stop.kind === 'group' && fields.groupCaptures && name in fields.groupCaptures) continue;
    const patterns = patternsCapturing(name, entry.mountMatch.router, entry.pattern);
    const fromApp = root.params?.[name];
    const own = entry.captures[name] ?? entry.mountMatch.captures?.[name];
    if (fromApp !== undefined && patterns.length > 0 && String(fromApp) !== String(own))
      patterns.unshift("the router's mount path on the app");
    if (patterns.length > 1) throw ambiguousCaptureError(gate, name, patterns);
  }
}
