import type { Place } from '../source.js';
import { COMMENT, CONDITION, INCLUDE, LOOP } from './constructs.js';
import { filterHint } from './filters.js';

type Hint = string | ((match: RegExpExecArray) => string);

export const REFERENCE = 'Character references are not decoded between braces: write <, > and & as they are';

const KEYWORD =
  'and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|None|True|False';

/** A hint applies where its pattern touches the place at which the parser gave up. The first that does is given. */
const HINTS: readonly (readonly [RegExp, Hint])[] = [
  [/\{\{~?\s*[#/]each\b/g, `There are no block helpers: ${LOOP}`],
  [/\{\{~?(?:[#/^]\w|\s*else\s*\}\})/g, `There are no block helpers: ${CONDITION}`],
  [/\{\{~?\s*>/g, `There are no partials: ${INCLUDE}`],
  [/\{\{(?:!--|! |\s*\/\*)/g, `For a comment, ${COMMENT}`],
  [/\{\{-\s|\s-\}\}/g, 'Leave out the dashes: the `compress` option shrinks whitespace'],
  [/&(?:lt|gt|amp|quot|#\d+);(?:&amp;|=)?/g, REFERENCE],
  [
    new RegExp(`(\\w*)\\.(${KEYWORD})\\b`, 'g'),
    ([, owner, name]) => `${name} is a keyword in Python: write ${owner}["${name}"]`,
  ],
  [
    new RegExp(`(?<=[{,]\\s*)(${KEYWORD})\\s*:`, 'g'),
    ([, name]) => `${name} is a keyword in Python: write "${name}" in quotes`,
  ],
  [
    new RegExp(`(?<=[(,]\\s*)(${KEYWORD})\\s*=(?!=)`, 'g'),
    ([, name]) => `${name} is a keyword in Python: pass it as **{"${name}": value}`,
  ],
  [/\bpysx!\(/g, 'pysx!( ) works only in <python> and in .pyxp files: give its result a name there'],
  [/&&/g, 'Write `and` for &&'],
  [/\|\|/g, 'Write `or` for ||'],
  [/===/g, 'Write == for ==='],
  [/!==/g, 'Write != for !=='],
  [/\?\?/g, 'For a ?? b, write `b if a is None else a`, or `a or b`'],
  [/\?\./g, 'For a?.b, write `a and a.b`'],
  [/\?/g, 'For a ? b : c, write `b if a else c`'],
  [/!(?!=)/g, 'For !x, write `not x`'],
  [/(?:\([\w\s,]*\)\s*)?=>/g, 'For x => y, write `lambda x: y`, or a comprehension such as [x.name for x in xs]'],
  [/`/g, 'For a template string, write an f-string: f"Hello {name}"'],
  [/\w\s*(?:\+\+|--)\s*/g, 'Write x += 1 or x -= 1'],
  [/\s~\s/g, 'Join text with an f-string, as in f"{a} {b}"'],
  [/\.\.\.\w/g, 'Spread a list with *items, and a dict with **fields'],
  [/[\w.]+\s*\|\s*(\w+)\s*:/g, ([, name = '']) => filterHint(name)],
  [/(?<=(?:for|each)=["'])[\w\s,()[\]{}]+\sof\s/g, 'A loop takes `in`, not `of`, and no `const` or `let`'],
  [/\b(?:const|let|var)\s+[\w{[]/g, 'Python declares nothing: leave out `const`, `let` and `var`'],
  [/\bfunction\b\s*\w*\s*\(.*/g, 'Write `def name(x):`, or `lambda x: y`'],
  [/\bnew\s+\w/g, 'Leave out `new`. For the time, write datetime.now() after `from datetime import datetime`'],
  [/\b(?:typeof|instanceof)\s+\w/g, 'Write isinstance(x, str), or `x is None`: an unknown variable is None'],
  [/\belse\s+if\b/g, 'Write `elif`'],
  [/(?<=^\s*)\/\/.*/gm, 'A comment starts with #'],
  [/(?<=if=["'])[\w.\s]+=(?!=)/g, 'Compare with =='],
  [/\sif\s(?:(?!\belse\b)[^{}\n])*(?:\}\}|"(?=[\s/>]))/g, 'For nothing otherwise, end it with `else None`'],
];

const REACH = 200;

/** What to write in place of the JavaScript, Jinja or Handlebars at which Python's parser stopped. */
export function syntaxHint({ source, offset }: Place): string | undefined {
  const start = Math.max(0, offset - REACH);
  const [text, at] = [source.text.slice(start, offset + REACH), offset - start];
  for (const [pattern, hint] of HINTS) {
    const match = [...text.matchAll(pattern)].find(({ index, 0: found }) => index <= at && at <= index + found.length);
    if (!match) continue;
    const [, bound] = /\s(:[\w.-]+)="[^"]*$/.exec(text.slice(0, at)) ?? [];
    const forBrowser = bound ? `. If it is for Alpine or Vue in the browser, write :${bound}` : '';
    return (typeof hint === 'string' ? hint : hint(match)) + forBrowser;
  }
  return undefined;
}
