import { type Gate, truecastRouter } from '@truecast/express';
import express from 'express';

const logRequest: Gate = (req) => {
  console.log(`express ${req.method} ${req.routePattern}`);
  return true;
};

const requireKey: Gate = (req) => req.get('x-key') === 'demo';

export const router = truecastRouter();

// A group with no routes runs for every request under its prefix.
router.group('/*', () => {}, [logRequest]);

router.get('/', (_req, res) => res.json({ host: 'express' }));
router.get('/hello/{name?}', (req, res) => res.json({ hello: req.route.name ?? 'world' }));
router.get('/users/{id:\\d+}', (req, res) => res.json({ id: Number(req.route.id) }));
router.get('/blog/:year/:slug', (req, res) => res.json(req.route));
router.get('/files/*:path', (req, res) => res.json({ path: req.route.path }));

router.group('/admin/*', (admin) => admin.get('/admin/stats', (_req, res) => res.json({ users: 2 })), [requireKey]);

router.any('/*', (req, res) => res.status(404).json({ notFound: req.route.remainingSegments }));

export const app = express().use(router);
