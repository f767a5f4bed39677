import { JavaScriptReader } from './lexical-place.js';

// What a script declares at its top level. Brackets and the ends of statements are all the grammar that this takes.

export interface ScriptOutline {
  readonly functions: readonly string[];
  /** Those of `let`, `const` and `class`. A `var` is global wherever it stands. */
  readonly variables: readonly string[];
  /** The names that it uses as `window.name`. */
  readonly ofWindow: readonly string[];
  readonly isModule: boolean;
}

/** A word or a sign, or a pair of brackets. */
interface Token {
  readonly text: string;
  readonly startsLine: boolean;
  readonly inner: Token[];
}

const TOKEN = /(\s*)([\p{ID_Continue}$]+|\+\+|--|\S)/gu;
const NAME = /^[\p{ID_Start}$_]/u;
const ENDS_OPERAND = /^(?:[\p{ID_Continue}$([{]|\+\+|--)/u;

export function outlineOf(script: string): ScriptOutline {
  let code = '';
  new JavaScriptReader((read) => {
    code += read;
  }).placeAfter(`${script}\n`);
  const statements = statementsIn(tokensIn(code));
  const openings = statements.map((tokens) =>
    tokens
      .slice(0, 4)
      .map(({ text }) => `${text} `)
      .join(''),
  );
  const named = (pattern: RegExp) => openings.flatMap((opening) => pattern.exec(opening)?.[1] ?? []);
  const declarations = statements.filter(([first]) => first?.text === 'const' || first?.text === 'let');
  return {
    functions: named(/^(?:async )?function (?:\* )?([\p{ID_Continue}$]+) /u),
    variables: [
      ...named(/^class ([\p{ID_Continue}$]+) /u),
      ...declarations.flatMap((tokens) => namesBoundBy(tokens.slice(1))),
    ],
    ofWindow: code.match(/(?<=\b(?:window|self|globalThis)\??\.)[\p{ID_Continue}$]+/gu) ?? [],
    isModule: openings.some((opening) => /^(?:export|import) [^(.]/.test(opening)),
  };
}

function tokensIn(code: string): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  for (const [, space = '', text = ''] of code.trimEnd().matchAll(TOKEN)) {
    const token = { text, startsLine: space.includes('\n'), inner: [] };
    if (')]}'.includes(text)) open.pop();
    else (open.at(-1)?.inner ?? top).push(token);
    if ('([{'.includes(text)) open.push(token);
  }
  return top;
}

/** With no semicolon, a statement ends where a word follows a block, or starts a line after an operand. */
function statementsIn(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    const last = statements.at(-1)?.at(-1)?.text ?? '';
    const mayEnd =
      last === '{' || (token.startsLine && ENDS_OPERAND.test(last) && !/^(?:const|let|new|await|typeof)$/.test(last));
    if (token.text === ';') statements.push([]);
    else if (mayEnd && NAME.test(token.text) && !/^(?:in|instanceof)$/.test(token.text)) statements.push([token]);
    else statements.at(-1)?.push(token);
  }
  return statements;
}

/** In a list of declarators or the inside of a pattern, what is bound stands just before each `=` or comma. */
function namesBoundBy(tokens: readonly Token[]): string[] {
  if (tokens.length === 0) return [];
  const targets: (Token | undefined)[] = [undefined];
  let isInValue = false;
  for (const token of tokens) {
    if (token.text === ',') targets.push(undefined);
    isInValue = token.text === '=' || (isInValue && token.text !== ',');
    if (!isInValue && token.text !== ',') targets[targets.length - 1] = token;
  }
  return targets.flatMap((target) =>
    target && NAME.test(target.text) ? [target.text] : namesBoundBy(target?.inner ?? []),
  );
}
