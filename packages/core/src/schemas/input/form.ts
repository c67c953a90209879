// Validates a form, with its fields and its uploaded files joined into one object.

import { File } from 'node:buffer';
import type { Schema } from '../../api/schema.js';
import type { RunOptions, SchemaResult } from '../libraries/library.js';
import type { MaybePromise } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
import { isJson } from '../replies/media-type.js';
import { shapeOf } from '../schema.js';
import { ANY_TYPE, acceptsKind, itemShapeOf, mayAcceptAny, type Shape } from '../shape.js';
import { acceptedAtKey, type Field, FieldError } from './bracket-keys.js';
import { reshapeFields } from './fields.js';
import type { FormFields } from './list-indexes.js';
import { isMadeFrom, toWebFile, type Upload } from './uploads.js';
import { validateFields } from './validate-fields.js';

/** The same as multer's limit for a field of text. */
const MAX_JSON_BYTES = 2 ** 20;

type Texts = Readonly<Record<string, unknown>>;

/** Throws or rejects with FieldError, and rejects if a file cannot be given to the schema. */
export function validateForm(
  schema: Schema,
  { texts, indexesOf }: FormFields,
  uploads: readonly Upload[],
  options: RunOptions,
): MaybePromise<SchemaResult> {
  const shape = shapeOf(schema);
  const run = (fields: readonly Field[]): MaybePromise<SchemaResult> =>
    validateFields(schema, reshapeFields(fields, shape, { place: 'form', indexesOf }), options);
  if (uploads.length === 0) return run(Object.entries(texts));

  return Promise.all(uploads.map(toWebFile)).then(async (webFiles) => {
    const files: Field[] = [];
    const replaced = new Set<string>();
    for (const [at, upload] of uploads.entries()) {
      const file = webFiles[at] as File;
      const use = useOf(upload, file, texts, shape);
      if (use === 'file') replaced.add(upload.key);
      if (use !== 'text') files.push([upload.key, isField(upload, file, texts, shape) ? await file.text() : file]);
    }
    const kept = Object.entries(texts).filter(([name]) => !replaced.has(name));
    const result = await run([...kept, ...files]);
    if (result.issues || !acceptsKind(shape(texts), 'unreadable')) return result;
    // A schema that cannot be read may have dropped a file. It has used the file if it refuses the form without it.
    const missing = files.filter(([, file]) => file instanceof File && !contains(result.value, file));
    if (missing.length === 0 || (await run([...kept, ...files.filter((one) => !missing.includes(one))])).issues)
      return result;
    const name = JSON.stringify(missing[0]?.[0].slice(0, 40));
    throw new TypeError(
      `The body schema has dropped the upload ${name}, and truecast cannot tell whether that is intended. ` +
        'Have the schema return the file, or write it with Zod, Valibot, ArkType, Yup, Joi or Effect',
    );
  });
}

/** A part of JSON comes as a file. Where the schema takes no file, it is read as the field that it stands for. */
function isField(upload: Upload, file: File, texts: Texts, shape: Shape): boolean {
  const accepted = (isJson('', file.type) && acceptedAtKey(upload.key, shape, texts, file)) || ANY_TYPE;
  const types = [...accepted, ...(itemShapeOf(accepted)?.(file) ?? [])];
  if (acceptsKind(types, 'file') || mayAcceptAny(types)) return false;
  if (file.size > MAX_JSON_BYTES) throw new FieldError('It is JSON of more than 1 MB', [upload.key]);
  return true;
}

/** What the schema is to get under an upload's name: the file, what the body has there, or both. */
function useOf(upload: Upload, file: File, texts: Texts, shape: Shape): 'file' | 'text' | 'both' {
  const accepted = acceptedAtKey(upload.key, shape, texts, file);
  if (accepted === null) return 'text';
  const text = Object.hasOwn(texts, upload.key) ? texts[upload.key] : undefined;
  if (text === undefined) return 'file';
  const item = itemShapeOf(accepted);
  const types = [...accepted, ...(item?.(file) ?? [])];
  // Middleware may have set `req.body.avatar` to the file's path. Keep that value, unless the schema expects a file.
  const isSent = [text].flat().every((one) => typeof one === 'string' && (item !== null || !isMadeFrom(one, upload)));
  if (!isSent) return acceptsKind(types, 'file') ? 'file' : 'text';
  if (!acceptsKind(types, 'file') && !mayAcceptAny(types)) return 'text';
  // Some forms have an empty hidden field beside a file input.
  return text === '' ? 'file' : 'both';
}

function contains(value: unknown, file: unknown, depth = 0): boolean {
  if (value === file) return true;
  const isContainer = depth < 10 && (Array.isArray(value) || isPlainObject(value));
  return isContainer && Object.values(value).some((item) => contains(item, file, depth + 1));
}
