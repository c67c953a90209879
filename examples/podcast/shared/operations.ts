// The options of the API's routes, which both hosts share: what each takes and gives, and what /docs says of it.
import { z } from 'zod';
import { Credentials, Episode, EpisodeFilter, NewEpisode, Problem, Token } from './schemas.ts';

const problem = (description: string) => ({ description, schema: Problem, type: 'application/problem+json' });

export const about = {
  info: { title: 'First Match', version: '1.0.0', description: 'Log in for a token, and give that to Authorize.' },
  servers: [{ url: '/api' }],
};

/** What any operation may answer. */
export const problems = {
  429: {
    ...problem('Too many requests from this address'),
    headers: { 'Retry-After': z.int().describe('The seconds to wait') },
  },
  default: problem('Any other error'),
};

export const logIn = {
  name: 'logIn',
  openapi: { tags: ['Session'], summary: 'Swap the password for a token' },
  body: Credentials,
  responses: { 200: Token, 401: problem('The password is wrong') },
};

export const listEpisodes = {
  name: 'listEpisodes',
  openapi: { tags: ['Episodes'], summary: 'List the episodes' },
  query: EpisodeFilter,
  responses: { 200: z.array(Episode) },
};

export const addEpisode = {
  name: 'addEpisode',
  openapi: { tags: ['Episodes'], summary: 'Add an episode' },
  body: NewEpisode,
  responses: { 201: Episode },
};

export const showEpisode = {
  name: 'showEpisode',
  openapi: { tags: ['Episodes'], summary: 'Show one episode' },
  responses: { 200: Episode, 404: problem('There is no such episode') },
};
