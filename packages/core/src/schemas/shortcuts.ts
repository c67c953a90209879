// What is worked out once for each schema, so that most values need no walk. Each is made when it is first needed.

import type { Schema } from '../api/schema.js';
import { memoize } from '../matcher/cache.js';
import { copierFor } from './copier.js';
import { libraryOf } from './libraries/index.js';
import { type Check, REFUSED } from './libraries/simple-schema.js';
import { plainJsonTest, type Test } from './plain-json.js';
import { type JsonWriter, jsonWriterFor } from './replies/json-writer.js';
import { shapeOf } from './schema.js';

const refuse: Check = () => REFUSED;

/** Returns the output for a part of a request, or `REFUSED` to have the library run. */
export const requestCopierOf = memoize((schema: Schema): Check => {
  const simple = libraryOf(schema).simpleSchemaOf?.(schema, 'request');
  return (simple && copierFor(simple, 'request')) ?? refuse;
});

/** The same for a response's body. `writeJson` is for what `copy` has returned. */
export const responseCopierOf = memoize((schema: Schema): { copy: Check; writeJson: JsonWriter } => {
  const simple = libraryOf(schema).simpleSchemaOf?.(schema, 'response');
  return {
    copy: (simple && copierFor(simple, 'response')) ?? refuse,
    writeJson: (simple && jsonWriterFor(simple)) ?? JSON.stringify,
  };
});

/** Tests whether a response's body can go to the schema as it is. */
export const plainBodyTestOf = memoize(
  (schema: Schema): Test =>
    plainJsonTest(shapeOf(schema, 'input'), libraryOf(schema).readsOnlyNamedKeys ? 'anything' : 'scalars'),
);

/** Tests whether an output has only the fields that the schema names, and can be sent as it is. */
export const plainOutputTestOf = memoize((schema: Schema): Test => plainJsonTest(shapeOf(schema, 'output'), 'nothing'));
