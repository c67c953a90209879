import type { Episode } from './schemas.ts';

/** The schema `Episode` does not know `addedBy`, so `reply` keeps that from the API's clients. */
export const episodes: (Episode & { addedBy?: string })[] = [
  { number: 1, title: 'Why order matters', transcript: 'transcripts/episode-1.txt' },
  { number: 2, title: 'Seven ways to spell /admin', transcript: 'transcripts/episode-2.txt' },
];

export function addEpisode(title: string, addedBy: string): Episode {
  const episode = { number: episodes.length + 1, title, addedBy };
  episodes.push(episode);
  return episode;
}

export const posts = [
  {
    year: '2026',
    slug: 'we-are-on-air',
    title: 'We are on air',
    text: 'The first two episodes are out, with transcripts.',
  },
  {
    year: '2026',
    slug: 'questions',
    title: 'Q&A next month',
    text: 'Subscribe, and reply to the newsletter with yours.',
  },
];
