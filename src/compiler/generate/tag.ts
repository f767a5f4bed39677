import { PREFORMATTED } from '../../markup/elements.js';
import { block, quote } from '../../python/js.js';
import type { Content, Tag } from '../template.js';
import { attributeEntries, writeAttributes } from './attributes.js';
import type { Generator } from './generator.js';
import { Writer } from './writer.js';
import { writeXmlAttributes } from './xml.js';

export function writeElement(tag: Tag, writer: Writer, generator: Generator): void {
  writeStartTag(tag, writer, generator);
  writeContent(tag, writer, generator);
  writer.literal(tag.endTag);
}

export function writeStartTag(tag: Tag, writer: Writer, generator: Generator): void {
  if (!generator.roots.has(tag)) {
    writeOwnStartTag(tag, writer, generator);
    return;
  }
  // Most calls pass no other attributes, and skip the merging.
  const { python } = generator;
  const [plain, merged] = [new Writer(), new Writer()];
  writeOwnStartTag(tag, plain, generator);
  merged.literal(`<${tag.name}`);
  merged.value(
    python.attempt(
      tag,
      tag.isXml ? 'xmlAttributes' : 'mergedAttributes',
      quote(tag.name),
      attributeEntries(tag, python, { fallThrough: true }),
    ),
  );
  merged.literal(tag.isSelfClosing ? ' />' : '>');
  writer.statement(`if (attrs === undefined) ${block(plain.finish())} else ${block(merged.finish())}`);
}

function writeOwnStartTag(tag: Tag, writer: Writer, { python }: Generator): void {
  if (tag.written !== undefined) {
    writer.literal(tag.written);
    return;
  }
  writer.literal(`<${tag.name}`);
  (tag.isXml ? writeXmlAttributes : writeAttributes)(tag, writer, python);
  writer.literal(tag.isSelfClosing ? ' />' : '>');
}

export function writeContent(tag: Tag, writer: Writer, generator: Generator): void {
  const { python } = generator;
  const name = tag.name.toLowerCase();
  if (tag.data) {
    const { kind, value } = tag.data;
    writer.value(python.attempt(value, kind === 'vars' ? 'scriptVariables' : 'scriptJson', python.expression(value)));
  }
  const mayLoseNewline = PREFORMATTED.has(name) && startsWithUnknown(tag.children);
  if (mayLoseNewline) writer.statement('out = output.hold(out, "newline");');
  generator
    .within({ parent: name, isPreformatted: generator.isPreformatted || tag.isPreformatted })
    .write(tag.children, writer);
  if (mayLoseNewline) writer.statement('out = output.keep(out);');
}

function startsWithUnknown([first]: readonly Content[]): boolean {
  return first !== undefined && first.kind !== 'text' && first.kind !== 'markup' && first.kind !== 'tag';
}
