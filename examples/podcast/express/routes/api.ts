import { truecastRouter } from '@truecast/express';
import express from 'express';
import { about, listEpisodes, logIn, problems, showEpisode } from '../../shared/operations.ts';
import * as episodes from '../controllers/api/episodes.ts';
import * as login from '../controllers/api/login.ts';
import { limitApiCalls } from '../middleware/rate-limit.ts';
import { signedIn } from '../middleware/signed-in.ts';

// The limit counts wrong tokens and passwords too, and no body is read for a stranger but the login's.
export const api = truecastRouter({ allowedMethods: true, refusals: 'error', responses: problems })
  .guard('/*', [limitApiCalls])
  .guard('/*', [signedIn], { except: ['POST /login', 'GET /openapi.json'] })
  .use(express.json({ limit: '16kb' }))
  .post('/login', logIn, login.logIn)
  .get('/episodes', listEpisodes, episodes.list)
  .post('/episodes', episodes.addOptions, episodes.add)
  .get('/episodes/{number:\\d+}', showEpisode, episodes.show)
  .get('/openapi.json', { openapi: false }, (_req, res) => res.json(api.openapi(about)));
