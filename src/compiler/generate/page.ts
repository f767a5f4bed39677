import { block, type Js, lines, quote } from '../../python/js.js';
import { headKey } from '../../runtime/page/head.js';
import type { Attribute, Tag } from '../template.js';
import { attributeEntries } from './attributes.js';
import type { Generator } from './generator.js';
import { writeContent, writeElement, writeStartTag } from './tag.js';
import { Writer } from './writer.js';

/** An element, with whatever the page has to be told of it. */
export function generateTag(tag: Tag, writer: Writer, generator: Generator): void {
  if (tag.part === 'document' && !generator.template.hasDoctype) writer.statement('out = output.withDoctype(out);');

  switch (generator.assembles ? tag.part : undefined) {
    case undefined:
      writeElement(tag, writer, generator);
      break;
    case 'document':
    case 'body':
      generateContainer(tag, writer, generator);
      break;
    case 'own-head':
    case 'head': {
      // A fill is further in than the component that takes it.
      const depth = generator.isInFill ? 'depth + 0.5' : 'depth';
      const isOwn = String(tag.part === 'own-head');
      writer.statement(handOver('openHead', (apart) => writeStartTag(tag, apart, generator), depth, isOwn));
      writeContent(tag, writer, generator);
      writer.statement(`out = page.closeHead(${quote(tag.endTag)}, out);`);
      break;
    }
    case 'head-item':
      writer.statement(generateHeadItem(tag, generator));
      break;
    case 'style':
    case 'script':
      writer.statement(
        handOver(tag.part === 'style' ? 'addStyle' : 'addScript', (apart) => writeElement(tag, apart, generator)),
      );
      break;
  }
}

function generateContainer(tag: Tag, writer: Writer, generator: Generator): void {
  const hasBody = tag.children.some(
    (child) => child.kind === 'tag' && (child.part === 'body' || child.part === 'own-head'),
  );
  if (tag.part === 'body') writer.statement('out = page.openBody(out);');
  // An attribute may wait, and a stream must know by then that this is a document.
  else if (tag.written === undefined) writer.statement('out = page.openDocument(out);');
  writeStartTag(tag, writer, generator);
  if (tag.part === 'document')
    writer.statement(`out = ${hasBody ? 'page.openDocument(out)' : 'page.openBody(page.openDocument(out))'};`);
  writeContent(tag, writer, generator);
  writer.statement('out = page.closeBody(out);');
  writer.literal(tag.endTag);
}

function generateHeadItem(tag: Tag, generator: Generator): Js {
  const { python } = generator;
  const name = tag.name.toLowerCase();
  const fallThrough = generator.roots.has(tag);
  const asWritten = () => {
    const literals = tag.attributes.flatMap((one) => (one.kind === 'literal' ? [[one.name, one.value] as const] : []));
    const key = headKey(name, literals);
    return handOver(
      'addHeadItem',
      (apart) => writeElement(tag, apart, generator),
      key ? quote(key) : 'undefined',
      'source',
    );
  };
  const merged = () => {
    const attributes = python.attempt(tag, 'mergedAttributes', quote(name), 'entries');
    const html = `${quote(`<${tag.name}`)} + ${attributes} + ${quote(tag.isSelfClosing ? ' />' : '>')}`;
    return block(
      `const entries = ${attributeEntries(tag, python, { fallThrough })};`,
      `out = page.addHeadItem(${html}, out, ${python.use('headKey', quote(name), 'entries')}, source);`,
    );
  };
  if (name !== 'meta' && name !== 'link') return asWritten();
  if (tag.attributes.some(mayChangeKey)) return merged();
  return fallThrough ? `if (attrs === undefined) ${block(asWritten())} else ${merged()}` : asWritten();
}

function mayChangeKey(attribute: Attribute): boolean {
  return (
    attribute.kind === 'spread' ||
    (attribute.kind !== 'literal' && /^(?:name|property|rel|charset)$/i.test(attribute.name))
  );
}

/** Calls a method of the page with some HTML that is kept apart from the output, and then the output. */
function handOver(method: string, write: (apart: Writer) => void, ...rest: Js[]): Js {
  const apart = new Writer();
  write(apart);
  const call = (...args: Js[]) => `out = page.${method}(${[...args, ...rest].join(', ')});`;
  const html = apart.asExpression();
  if (html !== undefined) return call(html || quote(''), 'out');
  return lines('out = output.hold(out, "whole");', apart.finish(), call('out', 'output.drop()'));
}
