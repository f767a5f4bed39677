import { append } from '../../python/allowance.js';

const SPACE = String.raw`[\t-\r ]`;
const WORD = String.raw`[\p{L}\p{N}_]`;
const LETTER = String.raw`[\p{L}\p{Nl}\p{No}_]`;
/** Two or more hyphens between words. */
const DASH = `(?<=${WORD}|[!"'&.,?])-{2,}(?=${WORD})`;
/** After a hyphen that has at least two letters on each side. */
const HYPHEN_BREAK = `-(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})`;

const WORDS = /[\t-\r ]+|[^\t-\r ]+/g;
const WORD_PARTS = new RegExp(`${SPACE}+|${DASH}|[^]+?(?:${HYPHEN_BREAK}|(?=${SPACE}|$|${DASH}))`, 'gu');

/** The runs of white space and the pieces of words, between any two of which a line may end. */
export function splitChunks(text: string, breaksOnHyphens: boolean): string[] {
  const chunks: string[] = [];
  for (const [chunk] of text.matchAll(breaksOnHyphens && text.includes('-') ? WORD_PARTS : WORDS))
    append(chunks, chunk);
  return chunks;
}

export function spaceSentences(chunks: readonly string[]): string[] {
  const endsSentence = (chunk = '') => /[a-z][.!?]["']?$/.test(chunk);
  return chunks.map((chunk, index) => (chunk === ' ' && endsSentence(chunks[index - 1]) ? '  ' : chunk));
}
