import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import fileUpload from 'express-fileupload';
import { koaBody } from 'koa-body';
import multer from 'multer';

/** The real parsers of a form that has no files, by name. */
export function formParsers({ express }) {
  return express
    ? { flat: express.urlencoded({ extended: false }), nesting: express.urlencoded({ extended: true }) }
    : { '@koa/bodyparser': bodyParser(), 'koa-body': koaBody() };
}

/** Those of a form with files. `folder` is for the ones that write to disk. */
export function uploadParsers({ express }, folder) {
  const make = express ? multer : koaMulter;
  const names = ['avatar', 'photos', 'photos[]', 'user[avatar]', 'rows[0][scan]', 'rows[1][scan]', 'size', 'other'];
  const fields = names.map((name) => ({ name }));
  return {
    'any, in memory': make().any(),
    'fields, on disk': make({ dest: folder }).fields(fields),
    ...(express && {
      'express-fileupload': fileUpload(),
      'express-fileupload, nesting': fileUpload({ parseNested: true }),
      'express-fileupload, on disk': fileUpload({ useTempFiles: true, tempFileDir: folder }),
    }),
    ...(!express && { 'koa-body': koaBody({ multipart: true, formidable: { uploadDir: folder } }) }),
  };
}

export function jsonParser({ express }) {
  return express?.json() ?? bodyParser({ enableTypes: ['json'] });
}
