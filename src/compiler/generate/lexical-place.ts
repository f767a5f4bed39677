// Where a value lands in the JavaScript or CSS of an attribute, going by the author's text before it.

/** Stands for a string or a regular expression, in the code that has been read. */
const OPERAND = '0';
const keyword = (names: string) => new RegExp(`(?<![\\p{ID_Continue}$#]|\\.\\s*)(?:${names})\\s*$`, 'u');

const OPERATOR = /(?:^|[(,=:[!&|?{;+\-*/%<>~^]|\.\.\.)\s*$/;
const OPERATOR_WORD = keyword('return|typeof|instanceof|case|in|of|void|delete|throw|else|do|new|await|yield');
const STATEMENT_HEAD = keyword('if|while|for|for\\s+await|with');
const POSTFIX = /(?:\+\+|--)\s*$/;

/** Each runs from the opener of a token to its closer, and does not match if the text ends first. */
const STRING = /(["'])(?:\\.|(?!\1)[^\\])*\1/sy;
const COMMENT = /(?:\/\/|<!--).*[\n\r\u2028\u2029]|\/\*[\s\S]*?\*\//y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//y;
/** The text of a template literal, from its backtick or a closing brace. */
const TEMPLATE_TEXT = /[`}](?:\\.|\$(?!\{)|[^`\\$])*(?:`|\$\{)/sy;

/** More than the longest run of words that decides the meaning of a `/`. */
const REMEMBERED = 32;

/** Reads an attribute's JavaScript a stretch at a time, each of which ends where a value lands. */
export class JavaScriptReader {
  /** For each open brace, whether it is the `${` of a template literal. */
  readonly #braces: boolean[] = [];
  /** For each open parenthesis, whether a statement follows it, as one follows `if (…)`. */
  readonly #parentheses: boolean[] = [];
  /** The end of the code so far, cut down to what decides the meaning of a `/`. */
  #read = '';
  /** The quote of the string that the last stretch ended in. */
  #openQuote = '';

  /** `onCode` is given the code bit by bit, with an operand for each string or regular expression, and no comments. */
  constructor(private readonly onCode?: (code: string) => void) {}

  placeAfter(stretch: string): 'code' | 'string' | 'unsafe' {
    const code = this.#openQuote + stretch;
    this.#openQuote = '';
    for (let index = 0; index < code.length; index++) {
      const character = code.charAt(index);
      if (character === '{') this.#braces.push(false);
      if (character === '(') this.#parentheses.push(STATEMENT_HEAD.test(this.#read));
      const token = tokenAt(code, index, this.#read, character === '}' && this.#braces.pop() === true);
      if (!token) {
        // Only a parser can tell whether that brace ended a block or an object.
        if (character === '/' && this.#read.trimEnd().endsWith('}') && !this.onCode) return 'unsafe';
        this.onCode?.(character);
        this.#note(character === ')' && this.#parentheses.pop() ? ';' : character);
        continue;
      }
      token.lastIndex = index;
      const [text] = token.exec(code) ?? [];
      if (text === undefined) {
        this.#openQuote = token === STRING ? character : '`';
        const isString = token === STRING || token === TEMPLATE_TEXT;
        return isString && !/(?<!\\)(?:\\\\)*\\$/.test(code) ? 'string' : 'unsafe';
      }
      const opensCode = token === TEMPLATE_TEXT && text.endsWith('{');
      if (opensCode) this.#braces.push(true);
      if (token === COMMENT) this.onCode?.(text.includes('\n') ? '\n' : ' ');
      else this.onCode?.(`${character === '}' ? '}' : ''} ${OPERAND} ${opensCode ? '{' : ''}`);
      this.#note(token === COMMENT ? ' ' : opensCode ? '{' : OPERAND);
      index += text.length - 1;
    }
    return 'code';
  }

  #note(character: string): void {
    const isSpace = /\s/.test(character);
    if (!(isSpace && this.#read.endsWith(' ')))
      this.#read = this.#read.slice(-REMEMBERED) + (isSpace ? ' ' : character);
  }
}

function tokenAt(code: string, index: number, read: string, resumesTemplate: boolean): RegExp | undefined {
  const character = code[index];
  if (character === '`' || resumesTemplate) return TEMPLATE_TEXT;
  if (character === '"' || character === "'") return STRING;
  if (['//', '/*', '<!--'].some((opener) => code.startsWith(opener, index))) return COMMENT;
  if (character !== '/') return undefined;
  return (OPERATOR.test(read) && !POSTFIX.test(read)) || OPERATOR_WORD.test(read) ? REGEXP : undefined;
}

const CLOSED_CSS_TOKENS = /(["'])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\/|url\([^"')]*\)/gis;

/** `string` also stands for an unquoted `url(` and a comment, where the same escapes serve. */
export function cssPlaceAfter(css: string): 'value' | 'string' {
  return /["']|\/\*|url\([^)]*$/i.test(css.replace(CLOSED_CSS_TOKENS, ' ')) ? 'string' : 'value';
}
