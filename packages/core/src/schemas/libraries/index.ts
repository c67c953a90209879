import type { Schema } from '../../api/schema.js';
import { memoize } from '../../matcher/cache.js';
import { ARKTYPE } from './arktype.js';
import { EFFECT } from './effect.js';
import { JOI } from './joi.js';
import type { Library } from './library.js';
import { VALIBOT } from './valibot.js';
import { YUP } from './yup.js';
import { ZOD } from './zod.js';

const LIBRARIES = new Map<unknown, Library>(
  Object.entries({ zod: ZOD, valibot: VALIBOT, arktype: ARKTYPE, yup: YUP, joi: JOI, effect: EFFECT }),
);

export const libraryOf = memoize(({ '~standard': standard }: Schema): Library => {
  // Only a schema of Joi 17 is not a Standard Schema.
  return standard ? (LIBRARIES.get(Reflect.get(standard, 'vendor')) ?? {}) : JOI;
});
