// Converts the uploads of multer, koa-body and express-fileupload to web `File` objects.

// `File` is imported because older versions of jest have no global one.
import { File } from 'node:buffer';
import { openAsBlob } from 'node:fs';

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
}

export interface Upload {
  /** The name of the form field that the file was sent in. */
  readonly key: string;
  readonly name: string;
  readonly parserFile: ParserFile;
}

/**
 * Lists the uploads in `req.file` and `req.files`. `files` is an array, or an object with a file or an array per field.
 */
export function uploadsIn(file: unknown, files: unknown): Upload[] {
  const fields: [string, unknown][] = [['', file ?? []], ...Object.entries(Object(files))];
  const all = fields.flatMap(([key, some]) =>
    [some].flat().map((one): Upload => {
      const parserFile: ParserFile = Object(one);
      const { fieldname = key, originalname, originalFilename, name } = parserFile;
      return { key: fieldname, name: originalname ?? originalFilename ?? name ?? '', parserFile };
    }),
  );
  // For a file input that was left empty, a browser sends a file with no name and no bytes. Drop those.
  return all.filter(({ name, parserFile }) => name !== '' || Boolean(parserFile.size));
}

/** Converts an upload to a web `File`. A file on disk is not read until the app reads the `File`. */
export async function toWebFile({ name, parserFile }: Upload): Promise<File> {
  const { tempFilePath, filepath, path = filepath || tempFilePath, data, size, mimetype, type } = parserFile;
  const { buffer = path ? undefined : data } = parserFile;
  const options = { type: mimetype ?? type ?? '' };
  try {
    return new File([buffer ?? (await openAsBlob(path as string))], name, options);
  } catch {
    return new StoredFile(name, options, size ?? Number.POSITIVE_INFINITY);
  }
}

/**
 * An upload that is neither in memory nor on disk, such as one in S3. Its size and type can be validated, but reading
 * it throws.
 */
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
