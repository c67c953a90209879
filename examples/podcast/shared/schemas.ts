import { z } from 'zod';

export const Credentials = z.object({ password: z.string() });
export const Token = z.object({ token: z.string() });

export const NewEpisode = z.object({ title: z.string().trim().min(1).max(200) });
export const Episode = NewEpisode.extend({ number: z.int().min(1), transcript: z.string().optional() }).meta({
  id: 'Episode',
});
export type Episode = z.infer<typeof Episode>;
export const EpisodeFilter = z.object({ limit: z.int().min(1).max(100).default(20) });

/** What every error of the API looks like (RFC 9457). `errors` is there for invalid input. */
export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int().min(400),
    detail: z.string(),
    errors: z
      .array(z.object({ in: z.string(), path: z.array(z.union([z.string(), z.int().min(0)])), message: z.string() }))
      .optional(),
  })
  .meta({ id: 'Problem' });

const BAD_NAME = 'Enter your name, in at most 100 characters.';
const BAD_EMAIL = 'Enter an email address like name@example.com.';

export const SignUp = z.object({
  name: z.string().regex(/^\P{Cc}{1,100}$/u, BAD_NAME),
  email: z.email(BAD_EMAIL).max(254, BAD_EMAIL),
});
export type SignUp = z.infer<typeof SignUp>;
