import { boundAttribute, type Entry, typeAmong } from '../../html/attributes.js';
import { type AttributeContext, contextOf, dependsOnType } from '../../html/contexts.js';
import { Html, Vetted } from '../../html/trusted.js';
import { define, instancesOf } from '../../python/model/define.js';
import { typeError } from '../../python/model/exceptions.js';
import { PyObject, PyType } from '../../python/model/object.js';
import { childHtml } from './children.js';
import { callComponent } from './component.js';
import { embed } from './embedded.js';

// What `pysx!( … )` expands to. Each value passes through `text`, `embed`, `attribute` or `prop` at its own place in
// the file, so a string that reaches the others is finished HTML. Precompiled modules hold these calls: keep them working.

class Attribute {
  constructor(
    readonly entry: Entry,
    readonly html: string,
  ) {}
}

class Prop {
  constructor(readonly entry: Entry) {}
}

/** A list is the body of an `if` or a `for`. */
type Part = string | Attribute | Prop | readonly Part[];

function contentOf(parts: readonly Part[]): string {
  let html = '';
  for (const part of parts) {
    if (typeof part === 'string') html += part;
    else if (Array.isArray(part)) html += contentOf(part);
  }
  return html;
}

function startTag(name: string, parts: readonly Part[]): string {
  const attributes = parts.filter((part) => part instanceof Attribute);
  const htmlOf = ({ entry: [key, value], html }: Attribute) =>
    dependsOnType(key, name)
      ? boundAttribute(key, contextOf(key, name, typeAmong(attributes.map(({ entry }) => entry))), value)
      : html;
  return `<${name}${attributes.map(htmlOf).join('')}>`;
}

/** A browser drops the newline after `<pre>`, so content that starts with one needs two. */
function preformatted(name: string, parts: readonly Part[]): string {
  return `${startTag(name, parts)}${contentOf(parts).replace(/^\n/, '\n\n')}</${name}>`;
}

const macroType = new PyType('macro');

class Macro extends PyObject {
  get type(): PyType {
    return macroType;
  }
}

define(macroType, instancesOf(Macro))
  .methods({
    '__call__(*args, **keywords)': () => {
      throw typeError('pysx is a macro: write pysx!( ), in a .pyxp file or a <python> block');
    },
  })
  .staticMethods({
    'html(*parts)': (parts: Part[]) => new Html(contentOf(parts)),
    'element(name, *parts)': (name: string, parts: Part[]) => `${startTag(name, parts)}${contentOf(parts)}</${name}>`,
    'void(name, *parts)': startTag,
    'preformatted(name, *parts)': preformatted,
    'attribute(name, context, value)': (name: string, context: AttributeContext, value: unknown) =>
      new Attribute([name, value], boundAttribute(name, context, value)),
    'text(value)': childHtml,
    'embed(embedding, value, after_opener?)': embed,
    'call(component, *parts)': (component: unknown, parts: Part[]) => {
      const props = parts.filter((part) => part instanceof Prop).map(({ entry }) => entry);
      return callComponent(component, props, contentOf(parts));
    },
    'prop(name, value)': (name: string, value: unknown) => new Prop([name, value]),
    'vetted(context, text)': (context: AttributeContext, text: string) => new Vetted(text, context),
  });

export const pysx: PyObject = new Macro();
