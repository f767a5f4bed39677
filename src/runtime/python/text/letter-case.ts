import { define } from '../model/define.js';
import { bytesType, strType } from '../model/types.js';
import { asStr } from '../protocols/expect.js';
import { codePointAt, firstCharacter } from './code-points.js';
import { bytesKind, toBytes } from './kinds.js';

const IOTA_SUBSCRIPT = '\u0345';

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

/** Lowers a part of `text`. Whether a sigma is final depends on the letters around it, even outside that part. */
function lowerPart(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  if (!part.includes('Σ')) return lower(part);
  return lower(part.replaceAll('Σ', (_, offset: number) => (isFinalSigma(text, start + offset) ? 'ς' : 'σ')));
}

/** The Final_Sigma condition of the Unicode Standard, section 3.13. */
function isFinalSigma(text: string, offset: number): boolean {
  const finalSigma = /(?<=(?!\p{CI})\p{Cased}\p{CI}*)Σ(?!\p{CI}*(?!\p{CI})\p{Cased})/uy;
  finalSigma.lastIndex = offset;
  return finalSigma.test(text);
}

/** JavaScript has no title case. It is upper case, except for digraphs, ligatures and Greek's iota subscript. */
function titleCase(character: string): string {
  const code = codePointAt(character, 0);
  if (code < 0x80) return upper(character);
  if (!/\p{Changes_When_Titlecased}/u.test(character)) return character;
  const digraph = [...'ǅǈǋǲ'].find((letter) => lower(letter) === lower(character));
  if (digraph) return digraph;
  if (code >= 0x1f80 && character.normalize('NFD').endsWith(IOTA_SUBSCRIPT)) {
    const spelled = upper(character).slice(0, -1) + IOTA_SUBSCRIPT;
    const composed = spelled.normalize('NFC');
    return composed.length === 1 ? composed : spelled;
  }
  return upper(character).replace(/(?<=\p{Lu}).+/u, lower);
}

function capitalizePart(text: string, start: number, end: number): string {
  const first = firstCharacter(text.slice(start, end));
  return titleCase(first) + lowerPart(text, start + first.length, end);
}

function title(text: string): string {
  return text.replace(/\p{Cased}+/gu, (word, start: number) => capitalizePart(text, start, start + word.length));
}

function swapCase(text: string): string {
  return text.replace(/(\p{Uppercase}+)|\p{Lowercase}+/gu, (run, capitals: string | undefined, start: number) =>
    capitals ? lowerPart(text, start, start + run.length) : upper(run),
  );
}

/** A round trip through upper case folds all but the dotless i, the final sigma, and Cherokee, which folds upward. */
function caseFold(text: string): string {
  return text
    .replace(/[^ı]+/g, (run) => lower(upper(lower(run))))
    .replaceAll('ς', 'σ')
    .replace(/[\u13f8-\u13fd\uab70-\uabbf]+/g, upper);
}

define(strType, asStr).methods({
  'upper()': upper,
  'lower()': lower,
  'title()': title,
  'swapcase()': swapCase,
  'capitalize()': (self) => capitalizePart(self, 0, self.length),
  'casefold()': caseFold,
});

/** In bytes, only ASCII letters have a case. */
function onAsciiLetters(convert: (word: string) => string): (text: string) => Uint8Array {
  return (text) => toBytes(text.replace(/[A-Za-z]+/g, convert));
}

define(bytesType, bytesKind.asText).methods({
  'upper()': onAsciiLetters(upper),
  'lower()': onAsciiLetters(lower),
  'title()': onAsciiLetters(title),
  'swapcase()': onAsciiLetters(swapCase),
  'capitalize()': (self) => toBytes(self.replace(/[A-Z]+/g, lower).replace(/^[a-z]/, upper)),
});
