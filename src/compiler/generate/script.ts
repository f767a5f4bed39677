import { reserveToRead } from '../../heap.js';
import { array, quote } from '../../python/js.js';
import type { Tag } from '../template.js';
import { isUnseen } from '../walk.js';
import type { Generator } from './generator.js';
import { outlineOf } from './script-outline.js';
import type { Writer } from './writer.js';

const CLASSIC_TYPE = /^\s*(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?\s*$/i;

/**
 * The content of a script with `@vars` or `@json`. Classic scripts share one scope, where no name can be declared
 * twice, so such a script becomes a block, and hands its names to later ones as properties of the window.
 */
export function writeScript(tag: Tag, data: NonNullable<Tag['data']>, writer: Writer, generator: Generator): void {
  const { children } = tag;
  const { python } = generator;
  const value = python.expression(data.value);
  const body = children.map((child) => (child.kind === 'markup' ? child.html : '')).join('');
  const mayBeWrapped = data.kind === 'vars' && isClassicScript(tag) && !isSnippet(tag, generator);
  if (mayBeWrapped) reserveToRead('javaScript', body, python.unit.source);
  const outline = mayBeWrapped ? outlineOf(body) : undefined;
  if (!outline || outline.isModule) {
    writer.value(python.attempt(data.value, data.kind === 'vars' ? 'scriptVariables' : 'scriptJson', value));
    writer.literal(body);
    return;
  }
  const { variables, functions, ofWindow } = outline;
  const list = (names: readonly string[]) => python.unit.constant(array([...new Set(names)].map(quote)));
  writer.literal('{');
  writer.value(python.attempt(data.value, 'sharedVariables', value, list(variables), list(ofWindow)));
  writer.literal(`${functions.length > 0 ? `Object.assign(globalThis,{${functions}});` : ''}${body}\n}`);
}

/** A view that is one script, with no layout, keeps its plain constants: apps read such output as text. */
function isSnippet(tag: Tag, { template, isInLayouts }: Generator): boolean {
  const { role, isFragment, hasDoctype, body } = template;
  return (
    role === 'view' &&
    !isInLayouts &&
    !isFragment &&
    !hasDoctype &&
    body.every((content) => content === tag || isUnseen(content))
  );
}

export function isClassicScript({ attributes }: Tag): boolean {
  return attributes.every(
    (one) => one.kind !== 'literal' || one.name.toLowerCase() !== 'type' || CLASSIC_TYPE.test(one.value ?? ''),
  );
}
