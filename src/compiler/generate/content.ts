import { BYTES_PER_NODE, reserve } from '../../heap.js';
import { words } from '../../markup/elements.js';
import type { Content } from '../template.js';
import { writeChain } from './chain.js';
import { generateComponent } from './component.js';
import { generateFunctionTag } from './function-tag.js';
import type { Generator } from './generator.js';
import { generateOffer } from './layouts.js';
import { generateMarkdown } from './markdown.js';
import { writeOutput } from './output.js';
import { generateTag } from './page.js';
import { generateSegment, segmentsOf } from './segments.js';
import { generateSlot } from './slot.js';
import type { Writer } from './writer.js';
import { generateDeclaration, generateSection } from './xml.js';

export function writeContents(contents: readonly Content[], writer: Writer, generator: Generator): void {
  for (const segment of segmentsOf(contents)) {
    if (segment.isApart) writer.statement(generateSegment(segment.contents, generator));
    else for (const content of segment.contents) writeContent(content, writer, generator);
  }
}

function writeContent(content: Content, writer: Writer, generator: Generator): void {
  const { python } = generator;
  reserve(BYTES_PER_NODE, python.unit.source);
  switch (content.kind) {
    case 'markup':
      writer.literal(content.html);
      if (content.isDoctype && generator.assembles) writer.statement('out = page.openDocument(out);');
      break;
    case 'declaration':
      writer.statement(generateDeclaration(content));
      break;
    case 'section':
      writer.value(generateSection(content, generator));
      break;
    case 'text':
      writer.literal(
        generator.compress && !generator.isPreformatted ? compressed(content.html, generator) : content.html,
      );
      break;
    case 'output':
      writeOutput(content, writer, python);
      break;
    case 'markdown':
      writer.value(generateMarkdown(content, python));
      break;
    case 'tag':
      generateTag(content, writer, generator);
      break;
    case 'chain':
      writeChain(content, writer, generator);
      break;
    case 'component':
      writer.statement(generateComponent(content, generator));
      break;
    case 'function':
      writer.statement(generateFunctionTag(content, generator));
      break;
    case 'offer':
      writer.statement(generateOffer(content, generator));
      break;
    case 'slot':
      writer.statement(generateSlot(content, generator));
      break;
  }
}

/** Elements between whose children whitespace never shows. Anywhere else, CSS may make it show. */
const IGNORES_WHITESPACE = words('html head table thead tbody tfoot tr colgroup select optgroup');

function compressed(html: string, { parent }: Generator): string {
  const shrunk = html.replace(/[ \t\n]+/g, (run) => (run.includes('\n') ? '\n' : ' '));
  return IGNORES_WHITESPACE.has(parent ?? '') && (shrunk === ' ' || shrunk === '\n') ? '' : shrunk;
}
