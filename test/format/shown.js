import { domOf } from '../support/views.js';

const BLOCKS = new Set(
  `html body div p ul li h1 h2 section article header footer nav main form table tbody tr td th pre option`.split(' '),
);
const UNSEEN = new Set('head script style title meta'.split(' '));
const [BREAK, SPACE] = ['\u0001', '\u0002'];

/** What a browser shows, by CSS's rules for collapsing whitespace, with every tag, its attributes and `:empty`. */
export function shown(html) {
  const tags = [];
  const visit = (node, isKept) => {
    if (typeof node === 'string') return isKept ? node : node.replace(/[ \t\n]+/g, SPACE);
    if (!node.tag) return '';
    const { tag, attributes, children } = node;
    const isEmpty = children.every((child) => typeof child !== 'string' && !child.tag);
    tags.push([tag, attributes, isEmpty, tag === 'script' || tag === 'style' ? children : []]);
    const styles = `${attributes.style} ${attributes.class}`;
    const keeps = isKept || tag === 'pre' || tag === 'textarea' || /white-space|poem/.test(styles);
    const own = children.map((child) => visit(child, keeps)).join('');
    // As `::before` and `::after` would.
    const text = /quoted/.test(styles) && own.replaceAll(BREAK, '').replaceAll(SPACE, '') !== '' ? `«${own}»` : own;
    if (UNSEEN.has(tag) || 'hidden' in attributes) return '';
    if (tag === 'img') return '▣';
    return BLOCKS.has(tag) && !/inline|chip/.test(styles) ? BREAK + text + BREAK : text;
  };
  const text = domOf(html).map((node) => visit(node, false));
  const lines = text.join('').split(BREAK);
  const collapsed = lines.map((line) => line.split(SPACE).filter(Boolean).join(' '));
  return { lines: collapsed.filter(Boolean), tags };
}
