// Where a value lands in the JavaScript or CSS of an attribute, going by the author's text before it.

const REGEXP_MAY_START = /(?:^|[(,=:[!&|?{};+\-*%<>~^]|\b(?:return|typeof|case|in|of|void|delete|throw|else|do))\s*$/;
const POSTFIX = /(?:\+\+|--)\s*$/;

/** Each runs from the opener of a token to its closer, and does not match if the text ends first. */
const STRING = /(["'])(?:\\.|(?!\1)[^\\])*\1/sy;
const COMMENT = /\/\/.*\n|\/\*[\s\S]*?\*\//y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//y;
/** The text of a template literal, from its backtick or a closing brace. */
const TEMPLATE_TEXT = /[`}](?:\\.|\$(?!\{)|[^`\\$])*(?:`|\$\{)/sy;

export function javaScriptPlaceAfter(code: string): 'code' | 'string' | 'unsafe' {
  /** For each open brace, whether it is the `${` of a template literal. */
  const braces: boolean[] = [];
  for (let index = 0; index < code.length; index++) {
    if (code[index] === '{') braces.push(false);
    const token = tokenAt(code, index, code[index] === '}' && braces.pop() === true);
    if (!token) continue;
    token.lastIndex = index;
    const [text] = token.exec(code) ?? [];
    if (text === undefined) {
      const isString = token === STRING || token === TEMPLATE_TEXT;
      return isString && !/(?<!\\)(?:\\\\)*\\$/.test(code) ? 'string' : 'unsafe';
    }
    if (token === TEMPLATE_TEXT && text.endsWith('{')) braces.push(true);
    index += text.length - 1;
  }
  return 'code';
}

function tokenAt(code: string, index: number, resumesTemplate: boolean): RegExp | undefined {
  const character = code[index];
  if (character === '`' || resumesTemplate) return TEMPLATE_TEXT;
  if (character === '"' || character === "'") return STRING;
  if (character !== '/') return undefined;
  if (code[index + 1] === '/' || code[index + 1] === '*') return COMMENT;
  const before = code.slice(0, index).trimEnd().slice(-10);
  return REGEXP_MAY_START.test(before) && !POSTFIX.test(before) ? REGEXP : undefined;
}

const CLOSED_CSS_TOKENS = /(["'])(?:\\.|(?!\1)[^\\])*\1|\/\*.*?\*\/|url\([^"')]*\)/gis;

/** `string` also stands for an unquoted `url(` and a comment, where the same escapes serve. */
export function cssPlaceAfter(css: string): 'value' | 'string' {
  return /["']|\/\*|url\([^)]*$/i.test(css.replace(CLOSED_CSS_TOKENS, ' ')) ? 'string' : 'value';
}
