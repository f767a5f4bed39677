import type { Context } from '../../python/context.js';
import { array, type Js, quote } from '../../python/js.js';
import { contextOf } from '../../runtime/html/contexts.js';
import type { Declaration, Section, SectionValue, Tag } from '../template.js';
import { attributeEntries, groupByName, writeAttributes } from './attributes.js';
import { evaluate, type Generator } from './generator.js';
import { interpolate, joined } from './interpolation.js';
import type { Writer } from './writer.js';

export function generateDeclaration({ html }: Declaration): Js {
  return `out = output.withDeclaration(out, ${quote(html)});`;
}

/** A section is finished as a whole, since its end could be made of a value and the text beside it. */
export function generateSection({ type, parts, isXml }: Section, generator: Generator): Js {
  const { python } = generator;
  const mayStepOutside = type === 'cdata' && !isXml;
  const filledIn = (value: SectionValue['value']): Js => {
    if ('kind' in value) {
      const text = joined(interpolate(value, contextOf(value.name, ''), python));
      return joined([`${value.name}="`, { js: python.use('escapeAttribute', text) }, '"']);
    }
    const js = python.attempt(value, type === 'cdata' ? 'textOf' : 'htmlOf', evaluate(value, python));
    return mayStepOutside ? array([js]) : js;
  };
  const pieces = parts.map((part) =>
    typeof part === 'string' ? quote(part) : unlessPlaceholder(part, filledIn(part.value), generator),
  );
  if (mayStepOutside) return python.use('cdataInHtml', array(pieces));
  const whole = `(${pieces.join(' + ')})`;
  if (type === 'instruction') return whole;
  return type === 'comment' ? python.use('commentOf', whole, String(isXml)) : python.use('cdataOf', whole);
}

function unlessPlaceholder({ value, written }: SectionValue, filledIn: Js, { template, python }: Generator): Js {
  const codes = 'kind' in value ? value.parts.filter((part) => typeof part !== 'string') : [value];
  const tests = codes.flatMap(({ result, start }) => {
    const name = template.placeholders.get(result);
    if (name === undefined) return [];
    const variable = python.scope.resolve(name);
    return variable.kind === 'module'
      ? `render.isPlaceholder(${quote(name)}, ${variable.js}, variables, source, ${start})`
      : [];
  });
  return tests.length > 0 ? `(${tests.join(' || ')} ? ${quote(written)} : ${filledIn})` : filledIn;
}

/** XML has no bare attributes, which is what `True` gives. */
export function writeXmlAttributes(tag: Tag, writer: Writer, python: Context): void {
  for (const attributes of groupByName(tag.attributes)?.values() ?? [tag.attributes]) {
    const group = { ...tag, attributes };
    if (attributes.every(({ kind }) => kind === 'literal' || kind === 'interpolated'))
      writeAttributes(group, writer, python);
    else writer.value(python.attempt(tag, 'xmlAttributes', quote(tag.name), attributeEntries(group, python)));
  }
}
