export interface Episode {
  title: string;
  transcript?: string;
}

export const episodes: Episode[] = [
  { title: 'Why order matters', transcript: 'transcripts/episode-1.txt' },
  { title: 'Seven ways to spell /admin', transcript: 'transcripts/episode-2.txt' },
];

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
