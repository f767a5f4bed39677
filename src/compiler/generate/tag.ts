import { PREFORMATTED } from '../../markup/elements.js';
import { block, type Js, lines, quote } from '../../python/js.js';
import type { Content, Tag } from '../template.js';
import { descendants } from '../walk.js';
import { attributeEntries, writeAttributes } from './attributes.js';
import type { Generator } from './generator.js';
import { handOver } from './hand-over.js';
import { writeScript } from './script.js';
import { Writer } from './writer.js';
import { writeXmlAttributes } from './xml.js';

export function writeElement(tag: Tag, writer: Writer, generator: Generator): void {
  writeStartTag(tag, writer, generator);
  const isShadowRoot = tag.enclosure === 'shadow-root';
  const sheets = isShadowRoot ? generateShadowStyles(generator) : '';
  const encloses =
    tag.enclosure && generator.assembles && (sheets !== '' || descendants(tag.children).some(mayBringStyle));
  if (encloses) writer.statement(lines(`page.enclose(${isShadowRoot});`, sheets));
  writeContent(tag, writer, generator);
  if (encloses) writer.statement(`out = page.release(${quote(tag.endTag)}, out);`);
  else writer.literal(tag.endTag);
}

function mayBringStyle(content: Content): boolean {
  return content.kind === 'tag' ? content.part === 'head' : content.kind === 'component' || content.kind === 'slot';
}

/** Gives the file's scoped styles to the shadow root that its markup lands in, if there is one. */
export function generateShadowStyles(generator: Generator): Js {
  const { template, python, assembles } = generator;
  if (!assembles || template.sheets.length === 0) return '';
  const copies = template.sheets.map((sheet) =>
    handOver('addShadowStyle', (apart) => {
      writeStartTag(sheet, apart, generator);
      // A file may have many fills, which share the text.
      for (const css of sheet.children) if (css.kind === 'markup') apart.value(python.unit.constant(quote(css.html)));
      apart.literal(sheet.endTag);
    }),
  );
  return `if (page.isInShadowRoot) ${block(copies)}`;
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
  const name = tag.name.toLowerCase();
  if (tag.data) {
    writeScript(tag, tag.data, writer, generator);
    return;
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
