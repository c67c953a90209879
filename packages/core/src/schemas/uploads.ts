// The files that a parser has read, as web `File` objects.

// An older jest has no global `File`.
import { File } from 'node:buffer';
import { openAsBlob } from 'node:fs';

/** One file, under the names that multer, the versions of koa-body and express-fileupload have for its fields. */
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
  /** The name of its field. */
  readonly key: string;
  readonly name: string;
  readonly parserFile: ParserFile;
}

/** `file` is one, and `files` a list, or an object of files and lists by field. */
export function uploadsIn(file: unknown, files: unknown): Upload[] {
  const fields: [string, unknown][] = [['', file ?? []], ...Object.entries(Object(files))];
  const all = fields.flatMap(([key, some]) =>
    [some].flat().map((one): Upload => {
      const parserFile: ParserFile = Object(one);
      const { fieldname = key, originalname, originalFilename, name } = parserFile;
      return { key: fieldname, name: originalname ?? originalFilename ?? name ?? '', parserFile };
    }),
  );
  // A browser sends a file with no name and no bytes for an input that was left empty.
  return all.filter(({ name, parserFile }) => name !== '' || Boolean(parserFile.size));
}

/** A file on disk is not read until the app reads the `File`. */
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

/** A file that the parser's storage has put out of reach, such as in a bucket. A schema can still judge its size and type. */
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
