/** How a browser, or a common library, reads an attribute's value. */
export type AttributeContext =
  | 'plain'
  /** Spells a boolean as "true" or "false". */
  | 'enumerated'
  | 'class'
  | 'style'
  | 'url'
  | 'url-list'
  /** JavaScript that the browser runs. */
  | 'handler'
  /** JavaScript that Alpine, Vue or htmx runs. */
  | 'expression'
  /** A whole HTML document. */
  | 'document';

const namesIn = (context: AttributeContext, names: string) => names.split(' ').map((name) => [name, context] as const);

const CONTEXTS = new Map<string, AttributeContext>([
  ['class', 'class'],
  ['style', 'style'],
  ['srcdoc', 'document'],
  ...namesIn('enumerated', 'draggable spellcheck contenteditable'),
  ...namesIn(
    'url',
    'href src action formaction xlink:href xml:base poster data cite background codebase longdesc manifest',
  ),
  ...namesIn('url', 'hx-get hx-post hx-put hx-patch hx-delete'),
  ...namesIn('url-list', 'srcset imagesrcset ping'),
]);

/** `name` is the attribute as it is output. `tagName` is empty where it is not known. */
export function contextOf(name: string, tagName: string): AttributeContext {
  const lower = name.toLowerCase();
  const known = CONTEXTS.get(lower);
  if (known) return known;
  if (/^on[a-z]/.test(lower)) return 'handler';
  if (/^(?:[@:]|[xv]-|(?:data-)?hx-on)/.test(lower)) return 'expression';
  if (/^(?:aria|data)-/.test(lower)) return 'enumerated';
  // SVG can animate the `href` of a link.
  return /^(?:from|to|values)$/.test(lower) && /^(?:animate|set)$/i.test(tagName) ? 'url-list' : 'plain';
}

export function holdsJavaScript(context: AttributeContext): boolean {
  return context === 'handler' || context === 'expression';
}

/** Whether a string needs more than escaping here. */
export function isFiltered(context: AttributeContext): boolean {
  return context !== 'plain' && context !== 'enumerated' && context !== 'class';
}
