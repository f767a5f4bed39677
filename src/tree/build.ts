import type { Element, Nodes, RootContent } from 'hast';
import { h, type Properties, s } from 'hastscript';
import { htmlTagNames } from 'html-tag-names';
import { check, STRING } from '../engine/validate.js';
import { isStandard } from '../markup/elements.js';
import { STANDALONE } from './context.js';
import { asRoot, type Interpolation } from './nodes.js';
import { validateTree } from './validate.js';

/** Booleans are skipped, so that `condition && node` can be a child. */
export type Child = Nodes | string | number | boolean | null | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, Properties[string] | Interpolation>>;

/** What `py` has made. A value that only looks like it may have come from a request. */
const deliberate = new WeakSet<object>();

/** Python, on purpose: `{{ code }}` as a child, and a bound attribute as a value. */
export function py(code: string): Interpolation {
  check(code, STRING, 'the code');
  // By `data`, hastscript tells a node from the attributes of an `<input>`.
  const node: Interpolation = { type: 'interpolation', value: code, data: {} };
  deliberate.add(node);
  return node;
}

/** Builds an element, as hastscript does, but a component's name and props keep their case. */
export function p(selector: string, attributes: Attributes, ...children: Child[]): Element;
export function p(selector: string, ...children: Child[]): Element;
export function p(selector: string, ...rest: (Attributes | Child)[]): Element {
  check(selector, STRING, 'the selector');
  const [component] = /^[A-Z][^#.]*(?:\.[A-Z][^#.]*)*/.exec(selector) ?? [];
  const name = component ?? selector.replace(/[#.].*/s, '').toLowerCase();
  const build = name === 'svg' || (isStandard(name) && !htmlTagNames.includes(name)) ? s : h;
  const element = build(selector.slice(component?.length));
  if (component) element.tagName = component;

  const [first] = rest;
  const hasAttributes = isAttributes(first, name);
  for (const [key, value] of Object.entries(hasAttributes ? first : {})) {
    const { properties } = element;
    if (isPython(value)) properties[`:${key === 'className' ? 'class' : key}`] = value.value;
    else if (component && typeof value !== 'object' && !/^class(?:Name)?$|-/.test(key)) properties[key] = value;
    // hastscript looks names up in a plain object.
    else if (key.toLowerCase() in Object.prototype) element.properties = { ...properties, [key]: String(value) };
    else {
      const { className, ...others } = build('', { [key]: value }).properties;
      Object.assign(properties, others);
      if (Array.isArray(className)) properties.className = [properties.className ?? [], className].flat().map(String);
    }
  }
  Object.assign(element.content ?? element, { children: rest.slice(hasAttributes ? 1 : 0).flatMap(nodesOf) });
  return element;
}

function isPython(value: unknown): value is Interpolation {
  return deliberate.has(Object(value));
}

/** `{ type: 'text', value }` is a node, unless it is given to an `<input>` or a component. */
function isAttributes(given: Attributes | Child, tagName: string): given is Attributes {
  if (typeof given !== 'object' || given === null || Array.isArray(given) || isPython(given)) return false;
  const { type, children, position } = Object(given);
  if (Array.isArray(children) || position?.start || type === 'interpolation') return false;
  return /^(?:input$|[A-Z])/.test(tagName) || !['text', 'comment', 'doctype'].includes(type);
}

/** What stands for a child, as nodes. A root gives its children. */
export function nodesOf(child: Attributes | Child): RootContent[] {
  if (child === null || child === undefined || typeof child === 'boolean') return [];
  if (typeof child === 'string' || typeof child === 'number') return [{ type: 'text', value: String(child) }];
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  const node: unknown = child;
  validateTree(node, STANDALONE.deepest);
  return asRoot(node).children;
}
