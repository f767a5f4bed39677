import { cssPlaceAfter, JavaScriptReader } from '../compiler/generate/lexical-place.js';
import { errorAt } from '../errors/phml-error.js';
import type { Snippet } from '../python/syntax/snippet.js';
import type { Embedding } from '../runtime/modules/pyml/embedded.js';
import type { Item, Tag } from './tree.js';

/** How a value is written in a script or a style sheet, and whether the text before it may be the start of a tag. */
export interface Treatment {
  readonly embedding: Embedding;
  readonly isAfterOpener: boolean;
}

/** Stands for an earlier value, in the text that is read to find where the next one lands. */
const VALUE = '\uFFFC';
/** A value before it may be empty. */
const OPENER = /<[/!a-z\uFFFC-]*$/i;
const JSON_TYPE = /json|importmap|speculationrules/i;

/** The treatment of each value in a `script` or a `style`, going by the author's text before it. */
export function treatmentsIn(tag: Tag, snippet: Snippet): Map<Item, Treatment> {
  const embeddingAfter = languageOf(tag);
  const treatments = new Map<Item, Treatment>();
  const refuse = ({ start }: Item, reason: string) =>
    errorAt(snippet.source, snippet.offsetOf(start), 'UNSAFE_VALUE', reason);
  /** Tells strings of each kind from one another, by which quote would end them. */
  const placeAfter = (text: string) => ['', '"', "'", '`'].map((quote) => embeddingAfter(text + quote)).join();
  let isAfterOpener = false;

  const read = (items: readonly Item[], before: string): string =>
    items.reduce((text, item) => step(item, text), before);

  const step = (item: Item, before: string): string => {
    if (item.kind === 'attribute') return before;
    if (item.kind === 'literal') {
      isAfterOpener = OPENER.test((isAfterOpener ? '<' : '') + item.text);
      return before + item.text;
    }
    if (item.kind === 'if' || item.kind === 'for') {
      // A loop's second round follows its first.
      const bodies =
        item.kind === 'if' ? item.branches.map(({ body }) => body) : [item.body, [...item.body, ...item.body]];
      const wasAfterOpener = isAfterOpener;
      const ends = bodies.map((body) => {
        isAfterOpener = wasAfterOpener;
        return { text: read(body, before), isAfterOpener };
      });
      isAfterOpener = wasAfterOpener || ends.some((end) => end.isAfterOpener);
      if (ends.every(({ text }) => placeAfter(text) === placeAfter(before))) return ends[0]?.text ?? before;
      throw refuse(item, `a block in ${tag.name} { } must close each string and comment that it opens, and no other`);
    }
    if (item.kind === 'element' || item.kind === 'component')
      throw snippet.errorAt(item.start, `${tag.name} { } holds text and values, and no tags`);
    const embedding = embeddingAfter(before);
    if (!embedding) {
      const places = 'a JavaScript comment or what may be a regular expression, or straight after a backslash';
      throw refuse(item, `a value cannot go in ${places}`);
    }
    treatments.set(item, { embedding, isAfterOpener: isAfterOpener || treatments.get(item)?.isAfterOpener === true });
    return before + VALUE;
  };

  read(tag.items, '');
  return treatments;
}

function languageOf({ name, items }: Tag): (before: string) => Embedding | undefined {
  if (name.toLowerCase() === 'style') return (before) => (cssPlaceAfter(before) === 'value' ? 'css' : 'css-string');
  const type = items.find((item) => item.kind === 'attribute' && item.name.toLowerCase() === 'type');
  const isJson = type?.kind === 'attribute' && type.value.kind === 'literal' && JSON_TYPE.test(type.value.text);
  const embeddings = { code: isJson ? 'json' : 'js', string: 'js-string', unsafe: undefined } as const;
  return (before) => embeddings[new JavaScriptReader().placeAfter(before)];
}
