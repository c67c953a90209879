import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { isEmpty, NO_CAPTURES } from '../planning/plan.js';
import type { RouterVisit } from './run.js';

/** The part of `truecastRouter()`'s dialect that is the same on every host. */
export const TRUECAST_TRAITS = {
  readsAsSent: false,
  headYields: true,
  triesPathFirst: false,
  picksOnArrival: false,
  pickOne: null,

  /** The captures, over the params that the host had set. */
  paramsFor({ params }: RouterVisit, captures: CaptureValues): CaptureValues {
    if (params !== undefined && !isEmpty(params as object)) return { ...(params as object), ...captures };
    // V8 clones one object far faster than it merges two.
    return captures === NO_CAPTURES ? {} : { ...captures };
  },
};
