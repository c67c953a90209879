// What is worked out once for each schema, so that most values need no walk.

import type { Schema } from '../api/schema.js';
import { libraryOf } from './libraries/index.js';
import type { Check } from './libraries/simple-schema.js';
import { plainJsonTest, type Test } from './plain-json.js';
import { copierFor } from './replies/copier.js';
import { type JsonWriter, jsonWriterFor } from './replies/json-writer.js';
import { shapeOf } from './schema.js';

interface Shortcuts {
  /** For a simple schema: the output for a response's body, and the JSON of that output. */
  readonly copy: Check | undefined;
  readonly writeJson: JsonWriter | undefined;
  /** Whether a response's body can go to the schema as it is. */
  readonly isPlainBody: Test;
  /** Whether an output has only the fields that the schema names, and can be sent as it is. */
  readonly isPlainOutput: Test;
  /** Whether the output for a plain body is certain to be plain. */
  readonly staysPlain: boolean;
}

const known = new WeakMap<Schema, Shortcuts>();

export function shortcutsFor(schema: Schema): Shortcuts {
  let shortcuts = known.get(schema);
  if (shortcuts) return shortcuts;
  const { readsOnlyNamedKeys, simpleSchemaOf, addsNoValues } = libraryOf(schema);
  const simple = simpleSchemaOf?.(schema);
  shortcuts = {
    copy: simple && copierFor(simple),
    writeJson: simple && jsonWriterFor(simple),
    isPlainBody: plainJsonTest(shapeOf(schema, 'input'), readsOnlyNamedKeys ? 'anything' : 'scalars'),
    isPlainOutput: plainJsonTest(shapeOf(schema, 'output'), 'nothing'),
    staysPlain: addsNoValues?.(schema) ?? false,
  };
  known.set(schema, shortcuts);
  return shortcuts;
}
