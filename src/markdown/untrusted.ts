import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import { checkedUrl } from '../runtime/html/url.js';

/** An id is also a global variable of the page, so users must not choose one freely. */
const ID_PREFIX = 'user-content-';
const HARMLESS = /^(?:alt|class|dir|height|lang|loading|rel|role|start|tabindex|target|title|width|aria-[a-z]+)$/;
const CELL_ALIGNMENT = /^text-align:(?:left|center|right)$/;
/** In characters. Some grammars take time that grows with the square of a block's length. */
const LONGEST_HIGHLIGHTED = 2000;

/** Makes a parser fit for users' text. It comes after the plugins, so it holds for the attributes that they set. */
export function distrust(parser: MarkdownIt): void {
  const { highlight } = parser.options;
  parser.set({
    html: false,
    highlight: (code, ...rest) => (highlight && code.length <= LONGEST_HIGHLIGHTED ? highlight(code, ...rest) : ''),
  });
  parser.core.ruler.push('distrust', ({ tokens }: StateCore) => {
    const attributed = withChildren(tokens).filter(({ attrs }) => attrs);
    const anchors = new Set(attributed.flatMap((token) => token.attrGet('id') ?? []).map(anchorOf));
    for (const token of attributed) {
      token.attrs = (token.attrs ?? []).flatMap(([name, value]) => {
        const kept = vetted(name, String(value), anchors);
        return kept === undefined ? [] : [[name, kept]];
      });
    }
  });

  function anchorOf(id: string | number): string {
    return parser.normalizeLink(`#${id}`);
  }
}

function withChildren(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...withChildren(token.children ?? [])]);
}

function vetted(name: string, value: string, anchors: ReadonlySet<string>): string | undefined {
  if (name === 'id') return ID_PREFIX + value;
  if (name === 'href' && anchors.has(value)) return `#${ID_PREFIX}${value.slice(1)}`;
  if (name === 'href' || name === 'src') return checkedUrl(value, 'url');
  return HARMLESS.test(name) || (name === 'style' && CELL_ALIGNMENT.test(value)) ? value : undefined;
}
