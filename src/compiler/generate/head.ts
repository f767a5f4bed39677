import { array, block, type Js, quote } from '../../python/js.js';
import { isOnlyWhitespace } from '../../runtime/html/text.js';
import { headKey } from '../../runtime/page/head.js';
import type { Attribute, Tag } from '../template.js';
import { attributeEntries } from './attributes.js';
import type { Generator } from './generator.js';
import { handOver } from './hand-over.js';
import { writeContent, writeElement, writeStartTag } from './tag.js';
import { Writer } from './writer.js';

export function writeHead(tag: Tag, writer: Writer, generator: Generator): void {
  // A fill is further in than the component that takes it.
  const place = [generator.isInFill ? 'depth + 0.5' : 'depth', String(tag.part === 'own-head')];
  const listed = listItems(tag, generator);
  if (listed && tag.written !== undefined) {
    const args = [listed.items, 'out', quote(tag.written), quote(listed.tail), quote(tag.endTag), ...place];
    writer.statement(`out = page.addHead(${args.join(', ')});`);
    return;
  }
  writer.statement(handOver('openHead', (apart) => writeStartTag(tag, apart, generator), ...place));
  writeContent(tag, writer, generator);
  writer.statement(`out = page.closeHead(${quote(tag.endTag)}, out);`);
}

/** Most heads are a plain list of items, which need not be output and then cut apart. Undefined for any other. */
function listItems({ children }: Tag, outer: Generator): { items: Js; tail: string } | undefined {
  const generator = outer.within({ parent: 'head' });
  const { unit } = generator.python;
  const items: Js[] = [];
  let lead = new Writer();
  for (const child of children) {
    if (child.kind === 'text' && isOnlyWhitespace(child.html)) {
      generator.write([child], lead);
      continue;
    }
    if (child.kind !== 'tag' || child.part !== 'head-item' || !hasFixedKey(child)) return undefined;
    const apart = new Writer();
    writeElement(child, apart, generator);
    const isConstant = apart.asLiteral() !== undefined;
    const html = apart.asExpression();
    if (html === undefined) return undefined;
    const item = `{ lead: ${quote(lead.asLiteral() ?? '')}, html: ${html}, key: ${fixedKey(child)}, source }`;
    items.push(isConstant ? unit.constant(item) : item);
    lead = new Writer();
  }
  return { items: array(items), tail: lead.asLiteral() ?? '' };
}

export function generateHeadItem(tag: Tag, generator: Generator): Js {
  const { python } = generator;
  const name = tag.name.toLowerCase();
  const fallThrough = generator.roots.has(tag) && takesKeyFromAttributes(tag);
  const asWritten = () =>
    handOver('addHeadItem', (apart) => writeElement(tag, apart, generator), fixedKey(tag), 'source');
  const merged = () => {
    const attributes = python.attempt(tag, 'mergedAttributes', quote(name), 'entries');
    const html = `${quote(`<${tag.name}`)} + ${attributes} + ${quote(tag.isSelfClosing ? ' />' : '>')}`;
    return block(
      `const entries = ${attributeEntries(tag, python, { fallThrough })};`,
      `out = page.addHeadItem(${html}, out, ${python.use('headKey', quote(name), 'entries')}, source);`,
    );
  };
  if (!hasFixedKey(tag)) return merged();
  return fallThrough ? `if (attrs === undefined) ${block(asWritten())} else ${merged()}` : asWritten();
}

function takesKeyFromAttributes({ name }: Tag): boolean {
  return /^(?:meta|link)$/i.test(name);
}

function hasFixedKey(tag: Tag): boolean {
  const mayChangeKey = (attribute: Attribute) =>
    attribute.kind === 'spread' ||
    (attribute.kind !== 'literal' && /^(?:name|property|rel|charset|media)$/i.test(attribute.name));
  return !takesKeyFromAttributes(tag) || !tag.attributes.some(mayChangeKey);
}

function fixedKey({ name, attributes }: Tag): Js {
  const literals = attributes.flatMap((one) => (one.kind === 'literal' ? [[one.name, one.value] as const] : []));
  const key = headKey(name.toLowerCase(), literals);
  return key ? quote(key) : 'undefined';
}
