import { PREFORMATTED } from '../../markup/elements.js';
import { block, type Js, quote } from '../../python/js.js';
import type { Content, Tag } from '../template.js';
import { attributeEntries, writeAttributes } from './attributes.js';
import { capture, type Generator } from './generator.js';
import { Writer } from './writer.js';

export function generateTag(tag: Tag, writer: Writer, generator: Generator): void {
  const { python, template } = generator;
  const name = tag.name.toLowerCase();
  const isDocument = name === 'html' && generator.parent === undefined;
  if (isDocument && !template.hasDoctype) writer.statement(`out = ${python.use('withDoctype', 'out')};`);

  if (generator.roots.has(tag)) writer.statement(rootStartTag(tag, generator));
  else writeStartTag(tag, writer, generator);

  if (tag.data) {
    const { kind, value } = tag.data;
    writer.value(python.attempt(value, kind === 'vars' ? 'scriptVariables' : 'scriptJson', python.expression(value)));
  }
  const inner = generator.within({ parent: name, isPreformatted: generator.isPreformatted || tag.isPreformatted });
  if (PREFORMATTED.has(name) && startsWithUnknown(tag.children)) {
    // A browser drops the newline that follows the start tag, so a value that starts with one needs two.
    const finish = (before: Js) => `out = ${before} + (out.startsWith("\\n") ? "\\n" : "") + out;`;
    writer.statement(capture(inner.statements(tag.children), python, finish));
  } else inner.write(tag.children, writer);
  writer.literal(tag.endTag);
}

function writeStartTag(tag: Tag, writer: Writer, { python }: Generator): void {
  if (tag.written !== undefined) {
    writer.literal(tag.written);
    return;
  }
  writer.literal(`<${tag.name}`);
  writeAttributes(tag, writer, python);
  writer.literal(tag.isSelfClosing ? ' />' : '>');
}

/** Most calls pass no other attributes, and skip the merging. */
function rootStartTag(tag: Tag, generator: Generator): Js {
  const { python } = generator;
  const [plain, merged] = [new Writer(), new Writer()];
  writeStartTag(tag, plain, generator);
  merged.literal(`<${tag.name}`);
  merged.value(
    python.attempt(tag, 'mergedAttributes', quote(tag.name), attributeEntries(tag, python, { fallThrough: true })),
  );
  merged.literal(tag.isSelfClosing ? ' />' : '>');
  return `if (attrs === undefined) ${block(plain.finish())} else ${block(merged.finish())}`;
}

function startsWithUnknown([first]: readonly Content[]): boolean {
  return first !== undefined && first.kind !== 'text' && first.kind !== 'markup' && first.kind !== 'tag';
}
