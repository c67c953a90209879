import type { Segment } from '../pattern/syntax.js';
import type { SegmentReader } from './segment-reader.js';

/** A character that a path cannot hold as it is, or that the quick search does not read: keys hold it as `%hex`. */
const ODD = /[^ -~]|[%?#\\/]/;
const EVERY_ODD = new RegExp(ODD, 'g');

function keyText(text: string, reader: SegmentReader): string {
  const folded = reader.fold(text);
  if (!ODD.test(folded)) return folded;
  return folded.replace(EVERY_ODD, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The trie's key for a pattern: its literal stretches, between which the remainder of a segment is left open. */
export function patternKey(segments: readonly Segment[], reader: SegmentReader): string[] {
  const texts: string[] = [];
  let text = '';
  for (const segment of segments) {
    const lead = segment.kind === 'mixed' ? segment.parts[0] : segment;
    text += lead?.kind === 'literal' ? `/${keyText(lead.text, reader)}` : '/';
    if (segment.kind !== 'literal') {
      texts.push(text);
      text = '';
    }
  }
  texts.push(text);
  return texts;
}

/** The trie's key for a path. */
export function pathKey(segments: readonly string[], trailingSlash: boolean, reader: SegmentReader): string {
  let key = '';
  for (const segment of segments) key += `/${keyText(segment, reader)}`;
  return trailingSlash ? `${key}/` : key;
}
