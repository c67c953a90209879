// Converts the uploads of multer, koa-body and express-fileupload to web `File` objects.

import { File } from 'node:buffer';
import { openAsBlob } from 'node:fs';
// `File` is imported because older versions of jest have no global one.
import { fieldsOf } from '../plain-object.js';
import { mediaTypeOf } from '../replies/media-type.js';

/**
 * An uploaded file, as multer, express-fileupload or koa-body describes it. Their field names differ, also between
 * versions of koa-body, so all are optional.
 */
interface ParserFile {
  readonly fieldname?: string;
  readonly originalname?: string;
  readonly originalFilename?: string | null;
  readonly name?: string;
  readonly mimetype?: string | null;
  readonly type?: string | null;
  readonly size?: number;
  readonly buffer?: Uint8Array;
  readonly data?: Uint8Array;
  readonly path?: string;
  readonly filepath?: string;
  readonly tempFilePath?: string;
  readonly filename?: string;
  /** Set by express-fileupload for a file that it has cut off at its size limit. */
  readonly truncated?: boolean;
}

/** Files nested deeper than this are not looked for. The key that leads there is refused for its many brackets. */
const MAX_DEPTH = 20;

export interface Upload {
  /** The name of the form field that the file was sent in. */
  readonly key: string;
  readonly name: string;
  readonly parserFile: ParserFile;
}

/** Lists the uploads in `req.file` and `req.files`. */
export function uploadsIn(file: unknown, files: unknown): Upload[] {
  // For a file input that was left empty, a browser sends a file with no name and no bytes. Drop those.
  return [...uploadsUnder('', file, 0), ...uploadsUnder('', files, 0)].filter(
    ({ name, parserFile }) => name !== '' || Boolean(parserFile.size),
  );
}

/** `value` is a file, or an array or object of them. express-fileupload's option `parseNested` nests those further. */
function uploadsUnder(key: string, value: unknown, depth: number): Upload[] {
  if (typeof value !== 'object' || value === null) return [];
  if (depth > MAX_DEPTH) return [{ key, name: key, parserFile: {} }];
  if (isParserFile(value)) {
    const { fieldname = key, originalname, originalFilename, name }: ParserFile = value;
    const known = [originalname, originalFilename, name].find((one) => typeof one === 'string');
    return [{ key: fieldname, name: known ?? '', parserFile: value }];
  }
  // A full array of files was sent under one name. In any other array, the positions matter.
  const entries = Object.entries(value);
  const isRepeated = Array.isArray(value) && entries.length === value.length && value.every(isParserFile);
  return entries.flatMap(([step, inner]) =>
    uploadsUnder(isRepeated ? key : depth === 0 ? step : `${key}[${step}]`, inner, depth + 1),
  );
}

/** A file has a size or a name. An object that holds files has only objects, even under the key `size`. */
function isParserFile(value: unknown): boolean {
  const fields = Array.isArray(value) ? [] : Object.values(fieldsOf(value));
  return fields.some((one) => typeof one === 'string' || typeof one === 'number');
}

/** Whether a text holds the file's name or path, as one does that middleware has put in the file's place. */
export function isMadeFrom(
  text: string,
  { name, parserFile: { filename, path, filepath, tempFilePath } }: Upload,
): boolean {
  return [name, filename, path, filepath, tempFilePath].some((part) => part && text.includes(part));
}

/** Converts an upload to a web `File`. A file on disk is not read until the app reads the `File`. */
export async function toWebFile({ name, parserFile }: Upload): Promise<File> {
  const { tempFilePath, filepath, path = filepath || tempFilePath, data, size, mimetype, type } = parserFile;
  const { buffer = path ? undefined : data } = parserFile;
  const options = { type: mediaTypeOf(mimetype ?? type) };
  try {
    return new File([buffer ?? (await openAsBlob(path as string))], name, options);
  } catch {
    return new StoredFile(name, options, size ?? Number.POSITIVE_INFINITY);
  }
}

/** An upload that is elsewhere, such as in S3. Its size and type can be validated, but reading it throws. */
class StoredFile extends File {
  constructor(name: string, options: { type: string }, size: number) {
    super([], name, options);
    const refuse = (): never => {
      throw new Error(
        "The upload is neither in memory nor on disk. Read it from where the parser's storage has put it",
      );
    };
    const readers = ['arrayBuffer', 'bytes', 'slice', 'stream', 'text'].map((method) => [method, { value: refuse }]);
    Object.defineProperties(this, { size: { value: size }, ...Object.fromEntries(readers) });
  }
}
