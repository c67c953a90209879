// The routes of the benchmark's API, and the requests for them, apart from any router.

import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { z } from 'zod';
import { LIBRARIES, type LibraryName } from './libraries.ts';

export type Part = 'params' | 'query' | 'headers' | 'cookies' | 'body';

export interface Route {
  /** Routes with the same label are timed together. */
  label: string;
  library?: LibraryName;
  method?: 'get' | 'post';
  pattern: string;
  input?: Partial<Record<Part, object>>;
  output?: object;
  /** What the handler sends. For `events`, that is a list of them. */
  result(input: Partial<Record<Part, never>>): unknown;
  /**
   * With `reply`, truecast's handler calls that. With `needs`, the route has a second, async check. With `records`, the
   * handler by hand calls each one's `toJSON`, as truecast does.
   */
  feature?: 'reply' | 'needs' | 'upload' | 'events' | 'records';
  request: { path: string; headers?: Record<string, string>; body?: string };
  status?: number;
}

export const USERS = new Map([['Bearer ann', { id: 1, name: 'Ann' }]]);

const draftOf = (id: number) => ({ title: `Note number ${id}`, isDone: id % 3 === 0, tags: ['home', 'urgent'] });
const noteOf = (id: number) => ({ id, ...draftOf(id), author: { name: 'Ann', email: 'ann@example.com' }, ownerId: 1 });
const listOf = <Item>(length: number, make: (id: number) => Item): Item[] =>
  Array.from({ length }, (_, id) => make(id));
const json = (value: unknown) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) });
const [NOTE, NOTES, OK] = [noteOf(7), listOf(50, noteOf), { ok: true }];

/** Thirty routes: three for each of ten resources, each with schemas of its own. */
export function apiRoutes(library: LibraryName): Route[] {
  return listOf(10, (at): Route[] => {
    const { note, notes, draft, id, filter } = LIBRARIES[library].schemas();
    const pattern = `/api/things${at}`;
    const all: Route[] = [
      {
        label: 'One record',
        pattern: `${pattern}/:id`,
        input: { params: id },
        output: note,
        result: () => NOTE,
        request: { path: `${pattern}/7` },
      },
      {
        label: 'A query, and a list of 50',
        pattern,
        input: { query: filter },
        output: notes,
        result: () => NOTES,
        request: { path: `${pattern}?limit=50&tag=home` },
      },
      {
        label: 'A JSON POST',
        method: 'post',
        pattern,
        input: { body: draft },
        output: note,
        result: ({ body }) => ({ id: 8, ...(body as unknown as object), author: NOTE.author, ownerId: 1 }),
        request: { path: pattern, ...json(draftOf(8)) },
      },
    ];
    return all.map((route) => ({ ...route, library }));
  }).flat();
}

type Feature = Omit<Route, 'pattern' | 'request' | 'result'> &
  Partial<Pick<Route, 'result'>> &
  Partial<Route['request']>;

/** One route for each thing that a request can meet. */
export function featureRoutes(library: LibraryName): Route[] {
  const { note, notes, draft, drafts, id, filter, version, theme } = LIBRARIES[library].schemas();
  const many = listOf(1000, noteOf);
  const ofAll: Feature[] = [
    { label: 'params', input: { params: id } },
    { label: 'A query', input: { query: filter }, path: '?limit=50&tag=home' },
    {
      label: 'Headers',
      input: { headers: version },
      headers: { 'x-version': '2', accept: '*/*', 'user-agent': 'bench' },
    },
    { label: 'Cookies', input: { cookies: theme }, headers: { cookie: '_ga=GA1.2.3; theme=dark; session=f00d' } },
    { label: 'A small body', method: 'post', input: { body: draft }, ...json(draftOf(1)) },
    { label: 'A body of 1,000', method: 'post', input: { body: drafts }, ...json(listOf(1000, draftOf)) },
    { label: 'A 400', method: 'post', input: { body: draft }, ...json({ title: 'a', tags: [] }), status: 400 },
    { label: 'A response of one', output: note, result: () => NOTE },
    { label: 'A response of 1,000', output: notes, result: () => many },
  ];
  return [...ofAll, ...(library === 'Zod 4' ? otherFeatures(note, notes) : [])].map(
    ({ path = '', headers = {}, body, result = () => OK, ...feature }, at) => ({
      ...feature,
      library,
      result,
      pattern: `/api/feature${at}/:id`,
      request: { path: `/api/feature${at}/7${path}`, headers, ...(body && { body }) },
    }),
  );
}

function otherFeatures(note: object, notes: object): Feature[] {
  const rows = listOf(50, (id) => ({ ...draftOf(id), at: new Date(id * 1e9) }));
  const Document = mongoose.model(
    'Note',
    new mongoose.Schema({ title: String, isDone: Boolean, tags: [String], at: Date }),
  );
  const columns = { title: DataTypes.TEXT, isDone: DataTypes.BOOLEAN, tags: DataTypes.JSON, at: DataTypes.DATE };
  const Model = new Sequelize({ dialect: 'sqlite', dialectModule: {} }).define('Note', columns, { timestamps: false });
  const [documents, models] = [rows.map((row) => new Document(row)), rows.map((row) => Model.build(row))];
  const output = z.array(z.object({ title: z.string(), isDone: z.boolean(), at: z.date() }));
  const kinds = ['a', 'b', 'c'].map((kind) => z.object({ kind: z.literal(kind), note: note as z.ZodType }));
  const events = NOTES.map((one, at) => ({ kind: 'abc'[at % 3], note: one }));
  const greek = NOTES.map((one) => ({ ...one, title: `Σημείωση ${one.id}`, tags: ['σπίτι', 'επείγον'] }));
  const long = NOTES.map((one) => ({ ...one, title: `A "note", in two\nlines. `.repeat(40) + one.id }));
  const most = listOf(30_000, noteOf);
  const file = `--part\r\nContent-Disposition: form-data; name="file"; filename="a.png"\r\nContent-Type: image/png\r\n\r\n`;
  const upload = (size: number): Omit<Feature, 'label'> => ({
    method: 'post',
    feature: 'upload',
    input: { body: z.object({ title: z.string(), file: z.file().max(2e6) }) },
    headers: { 'content-type': 'multipart/form-data; boundary=part' },
    body: `--part\r\nContent-Disposition: form-data; name="title"\r\n\r\nMe\r\n${file}${'x'.repeat(size)}\r\n--part--\r\n`,
  });
  const refined = z.object({ title: z.string().refine((title) => title !== 'admin'), tags: z.array(z.string()) });
  return [
    { label: 'A gate alone' },
    { label: 'An async gate in needs', feature: 'needs' },
    { label: 'A 401', headers: { authorization: 'Bearer eve' }, status: 401 },
    { label: 'reply with one', feature: 'reply', output: note, result: () => NOTE },
    { label: 'reply with 50', feature: 'reply', output: notes, result: () => NOTES },
    { label: 'A body with refine()', method: 'post', input: { body: refined }, ...json(draftOf(1)) },
    {
      label: 'A body of 1,000 with refine()',
      method: 'post',
      input: { body: z.array(refined) },
      ...json(listOf(1000, draftOf)),
    },
    {
      label: 'A body with superRefine()',
      method: 'post',
      input: { body: refined.superRefine(() => {}) },
      ...json(draftOf(1)),
    },
    { label: '50 titles in Greek', output: notes, result: () => greek },
    { label: '50 titles of 1 KB', output: notes, result: () => long },
    { label: 'A response of 30,000', output: notes, result: () => most },
    { label: '50 rows with dates', output, result: () => rows },
    {
      label: '50 members of a union',
      output: z.array(z.discriminatedUnion('kind', kinds as never)),
      result: () => events,
    },
    { label: '50 Mongoose documents', feature: 'records', output, result: () => documents },
    { label: '50 Sequelize records', feature: 'records', output, result: () => models },
    { label: '50 Mongoose documents, by hand past their toJSON', output, result: () => documents },
    { label: 'An upload of 1 KB', ...upload(1000) },
    { label: 'An upload of 1 MB', ...upload(1e6) },
    { label: '500 events', feature: 'events', output: note, result: () => listOf(500, () => NOTE) },
  ];
}
