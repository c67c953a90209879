import { type Gate, native, type RouteHandler, type RouteRequest, type Scope, truecastRouter } from '@truecast/express';
import express, {
  type ErrorRequestHandler,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';

declare const text: (value: string) => boolean;
declare const ordinary: RequestHandler;
declare const onError: ErrorRequestHandler;
declare const typed: RequestHandler<{ id: string }, { ok: boolean }, { name: string }, { q: string }, { user: string }>;
declare const anyPattern: string;

const router = truecastRouter({ onMatch: (req, { pattern }) => text(req.path + pattern) });
express().use(router).use('/base', router).use(express.Router().use(router));

router.get('/users/:id', (req, res, next) =>
  text(req.route.id + req.params.id + req.routePattern) ? res.end() : next('route'),
);
router.post('/:id', { name: 'one', public: true }, express.json(), [(req) => text(req.route.id)]).all('/', ordinary);
router.map(['GET', 'PUT'], '/*:path', (req) => text(req.route.path));
router.map('GET', '/*', { name: 'rest' }, (req) => text(req.route.remainingSegments));
router.get(anyPattern, (req) => text(req.route.whatever));
router.get(
  '/:id',
  ordinary,
  typed,
  onError,
  express.Router(),
  express.static('.'),
  router,
  'controller',
  ...[ordinary],
);
router.get('/:id', (_error: Error, _req: Request, _res: Response, _next: NextFunction) => {});
router.get('/:id', async (req: Request<{ id: string }>, res: Response) => res.json(req.params.id));
router.get('/:id', { invoke: (req) => text(req.route.id) });

// @ts-expect-error: misspelt
router.get('/users/:id', (req) => req.route.idd);
// @ts-expect-error: misspelt, after options
router.get('/users/:id', { name: 'a' }, (req) => req.route.idd);
// @ts-expect-error: may be absent
router.get('/users/{id?}', (req) => text(req.route.id));
// @ts-expect-error: the response is typed too
router.get('/', (_req, res) => res.sned());
// @ts-expect-error: no such option
router.get('/', { nmae: 'a' }, ordinary);
// @ts-expect-error: no such option
truecastRouter({ strcit: true });

const show: RouteHandler<'/users/:id'> = (req, res) => res.send(text(req.route.id));
const edit = (req: RouteRequest<'/users/:id'>): boolean => text(req.route.id);
router.get('/users/{id:\\d+}/:more', show, edit);
// @ts-expect-error: the pattern has no such capture
router.get('/users/:name', show);
// @ts-expect-error: the capture may be absent
router.get('/users/{id?}', show);

class Session {
  async __invoke(req: Request): Promise<boolean> {
    return text(req.path);
  }
}
const member: Gate<'/orgs/:org/*'> = (req) => text(req.route.org);
const define = (scope: Scope): Scope => scope.get('/orgs/:org/:id', (req) => text(req.route.id));
router.group('/orgs/:org/*', define, [
  member,
  (req) => text(req.route.org),
  async (req, res) => text(req.route.org) && res.headersSent,
  (_req, _res, next) => next(),
  native((req, _res) => text(req.path)),
  native(ordinary),
  ordinary,
  new Session(),
  'Name',
]);
// @ts-expect-error: misspelt
router.group('/orgs/:org/*', define, [(req) => text(req.route.orgg)]);
// @ts-expect-error: the prefix has no such capture
router.group('/api/*', define, [member]);
// @ts-expect-error: a class needs new
router.group('/api/*', define, [Session]);
// @ts-expect-error: a gate gives a boolean
export const vague: Gate = (req) => req.headers.authorization;

text(
  router.url('one', { id: 7 }, { query: { tags: ['a', 1] } }) + router.routes()[0].source + router.check()[0].message,
);
