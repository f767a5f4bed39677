// A partial is swapped into a page, perhaps many times. Styles beside its element would stay when that is replaced, so
// they go inside it. Where a script can run, it then moves them to the head, so that they count as no one's child.

const LEAD = /^(?:\s|<!--(?:(?!-->).)*-->|<\?[^>]*>)*/s;
const START_TAG = /^<([a-z][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>/i;
const NEEDS_PARENT = /^<(?:t[rdh]|tbody|thead|tfoot|li|d[td]|option)[\s>]/i;
const USES_HTMX = /<[a-z][^<>]*\s(?:data-)?hx-/i;
/** Elements that are void, hold text, drop a newline at their start, or keep a style from applying. */
const TAKES_NO_STYLE =
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|textarea|title|script|style|iframe|xmp|noembed|noframes|plaintext|pre|listing|template|noscript|select|optgroup|option|colgroup|svg|math|hx-.*)$/i;

/** Whether a page with no document can only be meant to be swapped in. An e-mail or a snippet must get no script. */
export function looksPartial(html: string): boolean {
  return NEEDS_PARENT.test(html.replace(LEAD, '')) || (html.includes('hx-') && USES_HTMX.test(html));
}

/** Whether this ends inside its first tag, as a stream's first chunk may. */
export function endsInFirstTag(html: string): boolean {
  const rest = html.replace(LEAD, '');
  return /^<[a-z]/i.test(rest) && !START_TAG.test(rest);
}

/** Puts something at the start of the first element, or else before all. Nothing may stand before the root of XML. */
export function intoFirstElement(html: string, inserted: string): string {
  const rest = html.replace(LEAD, '');
  const [tag = '', name = ''] = START_TAG.exec(rest) ?? [];
  const fits = html.startsWith('<?xml') || (tag !== '' && !TAKES_NO_STYLE.test(name));
  const offset = fits ? html.length - rest.length + tag.length : 0;
  return html.slice(0, offset) + inserted + html.slice(offset);
}

/** In a shadow root there is no `currentScript`, and the styles stay, as they must. */
const MOVE_TO_HEAD =
  '(s,n)=>{if(!s)return;const q="style,link[rel=stylesheet]",h=document.head,a=[...s.parentNode.children],i=a.indexOf(s),' +
  'k=e=>e.media+(e.href??e.textContent);for(const e of a.slice(i-n,i))if(e.matches(q))' +
  '[...h.querySelectorAll(q)].some(o=>o!=e&&k(o)==k(e))?e.remove():h.append(e);s.remove()}';

/** Styles, and the script that moves those which the head lacks to it, and removes the others and itself. */
export function movingToHead(styles: readonly string[]): string {
  if (styles.length === 0) return '';
  const nonce = styles.map((style) => /^<[^>]*?(\snonce=(?:"[^"]*"|'[^']*'|[^\s>]+))/i.exec(style)?.[1]).find(Boolean);
  return `${styles.join('')}<script${nonce ?? ''}>(${MOVE_TO_HEAD})(globalThis.document?.currentScript,${styles.length})</script>`;
}
