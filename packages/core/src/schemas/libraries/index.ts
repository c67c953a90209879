import type { Schema } from '../../api/schema.js';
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

export function libraryOf(schema: Schema): Library {
  return LIBRARIES.get(Reflect.get(schema['~standard'], 'vendor')) ?? {};
}
