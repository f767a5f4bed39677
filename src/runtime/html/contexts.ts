import { isBooleanAttribute } from './booleans.js';

/** How a browser, or a common library, reads an attribute's value. */
export type AttributeContext =
  | 'plain'
  /** Spells a boolean as "true" or "false". */
  | 'enumerated'
  /** Is on if it is there at all. */
  | 'boolean'
  /** Takes a date in one of HTML's forms. */
  | DateContext
  /** Spells True as "true", and is left out for False. */
  | 'switch'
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

/** `datetime` is the attribute of that name. The others are the types of `<input>`. */
const DATE_CONTEXTS = ['datetime', 'date', 'datetime-local', 'month', 'week', 'time'] as const;
export type DateContext = (typeof DATE_CONTEXTS)[number];

const namesIn = (context: AttributeContext, names: string) => names.split(' ').map((name) => [name, context] as const);

const CONTEXTS = new Map<string, AttributeContext>([
  ['class', 'class'],
  ['style', 'style'],
  ['srcdoc', 'document'],
  ['datetime', 'datetime'],
  ...namesIn('enumerated', 'draggable spellcheck contenteditable'),
  ...namesIn(
    'url',
    'href src action formaction xlink:href xml:base poster data cite background codebase longdesc manifest',
  ),
  ...namesIn('url', 'hx-get hx-post hx-put hx-patch hx-delete hx-action'),
  ...namesIn('enumerated', 'hx-boost hx-push-url hx-replace-url hx-validate hx-history'),
  ['hx-swap-oob', 'switch'],
  // These count by being there, whatever their value.
  ...namesIn('plain', 'hx-preserve hx-disable hx-ignore hx-history-elt hx-morph-skip hx-morph-skip-children'),
  ...namesIn('url-list', 'srcset imagesrcset ping'),
]);

/** htmx reads an attribute the same with `data-` before it, or a modifier such as `:inherited` after it. */
const HTMX = /^(?:data-)?(hx-[a-z-]+)(?::|$)/;
/** These hold a name, a selector, classes or a pattern. */
const ALPINE_TEXT = /^x-(?:(?:ref|teleport|mask|sort:group)(?:\.|$)|transition(?:[:.]|$))/;

/** `name` is the attribute as it is output. `tagName` is empty where it is not known. `type` is that of an `<input>`. */
export function contextOf(name: string, tagName: string, type = ''): AttributeContext {
  const lower = name.toLowerCase();
  const known = CONTEXTS.get(lower) ?? CONTEXTS.get(HTMX.exec(lower)?.[1] ?? '');
  if (known) return known;
  if (isBooleanAttribute(lower, tagName)) return 'boolean';
  if (holdsFormValue(lower)) return formContext(lower, tagName.toLowerCase(), type.toLowerCase());
  if (ALPINE_TEXT.test(lower)) return 'plain';
  if (/^on[a-z]/.test(lower)) return 'handler';
  if (/^(?:[@:]|[xv]-|(?:data-)?hx-on)/.test(lower)) return 'expression';
  if (/^(?:aria|data)-/.test(lower)) return 'enumerated';
  // SVG can animate the `href` of a link.
  return /^(?:from|to|values)$/.test(lower) && /^(?:animate|set)$/i.test(tagName) ? 'url-list' : 'plain';
}

function holdsFormValue(lowerName: string): boolean {
  return lowerName === 'value' || lowerName === 'min' || lowerName === 'max';
}

/** Whether the context of this attribute is known only with the element's `type`. */
export function dependsOnType(name: string, tagName: string): boolean {
  return tagName.toLowerCase() === 'input' && holdsFormValue(name.toLowerCase());
}

function formContext(name: string, tagName: string, type: string): AttributeContext {
  // A choice submits its value, where no value at all would submit its label, or "on".
  const isChoice = tagName === 'input' ? /^(?:radio|checkbox|hidden)$/.test(type) : /^(?:option|button)$/.test(tagName);
  if (name === 'value' && isChoice) return 'enumerated';
  return tagName === 'input' && isDateContext(type) && type !== 'datetime' ? type : 'plain';
}

export function isDateContext(name: string): name is DateContext {
  return DATE_CONTEXTS.some((context) => context === name);
}

/** Whether an attribute of this name takes a date on some element. */
export function mayTakeDate(name: string): boolean {
  return name.toLowerCase() === 'datetime' || holdsFormValue(name.toLowerCase());
}

export function holdsJavaScript(context: AttributeContext): boolean {
  return context === 'handler' || context === 'expression';
}

/** Whether a string needs more than escaping here. */
export function isFiltered(context: AttributeContext): boolean {
  return (
    context === 'url' ||
    context === 'url-list' ||
    context === 'style' ||
    context === 'document' ||
    holdsJavaScript(context)
  );
}
