import { words } from '../../markup/elements.js';

/** https://html.spec.whatwg.org/multipage/indices.html#attributes-3, with ARIA's `role`, RDFa and the common obsolete ones. */
const STANDARD = words(`abbr about accept accept-charset accesskey action align allow allowfullscreen alpha alt as async
  autocapitalize autocomplete autocorrect autofocus autoplay background bgcolor blocking border capture cellpadding
  cellspacing charset checked cite class clear closedby color colorspace cols colspan command commandfor content
  contenteditable controls coords crossorigin data datetime decoding default defer dir dirname disabled download
  draggable enctype enterkeyhint exportparts face fetchpriority for form formaction formenctype formmethod formnovalidate
  formtarget frame frameborder headers height hidden high href hreflang http-equiv id imagesizes imagesrcset inert
  inputmode integrity is ismap itemid itemprop itemref itemscope itemtype kind label lang list loading loop low max
  maxlength media method min minlength multiple muted name nomodule nonce novalidate nowrap open optimum part pattern
  ping placeholder playsinline popover popovertarget popovertargetaction poster prefix preload property readonly
  referrerpolicy rel required resource reversed role rows rowspan rules sandbox scope scrolling selected shape size sizes
  slot span spellcheck src srcdoc srclang srcset start step style summary tabindex target title translate type typeof
  usemap valign value vocab width wrap writingsuggestions`);

/** Data, ARIA, events, namespaces, and the prefixes of Alpine, Vue, htmx, Angular and Unpoly. */
const OPEN_ENDED = /^(?:(?:data|aria|x|v|hx|ng|up)-|on[a-z]|(?:key|ref|_)$)|[@:#.[(*]/;

/** Whether a browser or a common library gives this attribute a meaning on an HTML element. */
export function isKnownAttribute(name: string): boolean {
  const lower = name.toLowerCase();
  return STANDARD.has(lower) || OPEN_ENDED.test(lower);
}
