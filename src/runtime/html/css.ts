import { asMapping } from '../python/host/mapping.js';
import { Tuple } from '../python/model/tuple.js';
import { textOf } from './text.js';
import { Safe, Vetted } from './trusted.js';

const STRINGS = /"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*'/g;
/** The functions that fetch or run something. */
const ACTIVE = ['url', 'src', 'image', 'image-set', 'expression'];

/** A value in a declaration. One that could reach beyond it is escaped into a name that means nothing. */
export function cssValue(value: unknown): string {
  if (value instanceof Safe) return value.html;
  const text = textOf(value);
  if (!isSelfContained(text)) return escapeCss(text);
  // The author's own `(` may come next.
  return ACTIVE.some((name) => text.toLowerCase().endsWith(name)) ? `${text} ` : text;
}

/** A value inside the author's string or `url()`. */
export function cssString(value: unknown): string {
  return value instanceof Safe ? value.html : textOf(value).replace(/[\p{Cc} "'()*;\\{}]/gu, hexEscape);
}

function escapeCss(text: string): string {
  return text.replace(/[^\w #%,.\u0080-\u{10ffff}-]/gu, hexEscape);
}

export function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

function isSelfContained(text: string): boolean {
  if (/^[\w #%,.-]*$/.test(text)) return true;
  const code = text.replace(STRINGS, '_ ');
  if (/["';{}\\]|\/\*|^\*|\/$/.test(code)) return false;
  const closers: string[] = [];
  for (const { 0: token, index } of code.matchAll(/[\w-]+\(?|[()[\]]/g)) {
    if (token.endsWith('(') && isActive(token.slice(0, -1).toLowerCase(), index === 0)) return false;
    if (token.endsWith('(') || token === '[') closers.push(token === '[' ? ']' : ')');
    else if ((token === ')' || token === ']') && closers.pop() !== token) return false;
  }
  return closers.length === 0;
}

/** At the start of a value, a name may finish one that the value before it began. */
function isActive(name: string, isAtStart: boolean): boolean {
  return ACTIVE.some((active) => name.endsWith(active) || (isAtStart && active.endsWith(name)));
}

/** A whole `style`: a string of declarations, a dict of them, or a list of either. */
export function declarations(style: unknown): string {
  if (style instanceof Safe) return style.html;
  if (style instanceof Vetted && style.context === 'style') return style.text;
  if (style == null || typeof style === 'boolean') return '';
  const items = style instanceof Tuple ? style.items : style;
  if (Array.isArray(items)) return join(items.map(declarations));

  const mapping = asMapping(style);
  if (!mapping)
    return (textOf(style).match(/(?:"[^"\\\n]*"|'[^'\\\n]*'|[^;"']+|["'])+|;/g) ?? []).map(keepIfContained).join('');
  const present = [...mapping.entries()].filter(([, value]) => value != null && value !== false && value !== '');
  return join(present.map(([name, value]) => `${propertyName(textOf(name))}: ${cssValue(value)}`));
}

function keepIfContained(declaration: string): string {
  return declaration === ';' || isSelfContained(declaration) ? declaration : escapeCss(declaration);
}

function propertyName(name: string): string {
  return escapeCss(
    name.startsWith('--') ? name : name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  );
}

function join(parts: readonly string[]): string {
  const trimmed = parts.map((part) => part.trim().replace(/;$/, ''));
  return trimmed.filter(Boolean).join('; ');
}
