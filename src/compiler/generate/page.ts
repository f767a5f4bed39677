import { block, type Js } from '../../python/js.js';
import type { Tag } from '../template.js';
import type { Generator } from './generator.js';
import { handOver } from './hand-over.js';
import { generateHeadItem, writeHead } from './head.js';
import { writeContent, writeElement, writeStartTag } from './tag.js';
import type { Writer } from './writer.js';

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
    case 'head':
      writeHead(tag, writer, generator);
      break;
    case 'head-item':
      writer.statement(generateHeadItem(tag, generator));
      break;
    case 'style':
    case 'script':
      writer.statement(generateAsset(tag, generator));
      break;
  }
}

function generateAsset(tag: Tag, generator: Generator): Js {
  const code = handOver(tag.part === 'style' ? 'addStyle' : 'addScript', (apart) =>
    writeElement(tag, apart, generator),
  );
  return tag.isForHead === undefined ? code : `if (${tag.isForHead ? '' : '!'}page.isInHead) ${block(code)}`;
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
