import type { Entry } from '../../html/attributes.js';
import { propName } from '../../html/components.js';
import { FunctionComponent } from '../../html/function-component.js';
import { Html } from '../../html/trusted.js';
import { typeError } from '../../python/model/exceptions.js';
import { UserFunction } from '../../python/model/function.js';
import { Instance, type Keywords, PyObject, PyType } from '../../python/model/object.js';
import { isThenable, typeName } from '../../python/model/types.js';
import { awaitable } from '../../python/objects/awaiting.js';
import { findAttribute, findPlainAttribute } from '../../python/protocols/attributes.js';
import { call, isCallable } from '../../python/protocols/call.js';
import { repr } from '../../python/protocols/text.js';
import { definePlainClass } from '../plain-class.js';
import { childHtml } from './children.js';

const NO_CHILDREN = '';

export const propsType = new PyType('Props');
const componentType = new PyType('component');

definePlainClass(propsType, 'pyml').methods({
  '__init__(**props)': (self, props: Keywords) => void fill(self, props, NO_CHILDREN),
  '__repr__()': ({ type, attributes }) =>
    `${type.name}(${Array.from(attributes, ([name, value]) => `${name}=${repr(value)}`).join(', ')})`,
});

function fill(props: Instance, entries: Iterable<Entry>, children: string): Instance {
  const { attributes } = props;
  for (const [name, value] of entries) attributes.set(propName(name), value ?? null);
  if (!attributes.has('children')) attributes.set('children', new Html(children));
  else if (children !== NO_CHILDREN) throw typeError("got both content and a prop named 'children'");
  return props;
}

class Component extends FunctionComponent {
  constructor(private readonly body: unknown) {
    super();
  }

  get type(): PyType {
    return componentType;
  }

  /** From plain Python: `Card(title="Tea")`, or `Card(props)`. */
  override call(args: unknown[], keywords: Keywords = new Map()): unknown {
    if (args.length === 0) return this.resultFor(keywords, NO_CHILDREN);
    if (args.length === 1 && keywords.size === 0) return this.#run(args[0]);
    throw typeError('a component takes either one Props or keyword arguments');
  }

  override findAttribute(name: string): unknown {
    return findPlainAttribute(this, name) ?? findAttribute(this.body, name);
  }

  resultFor(props: Iterable<Entry>, children: string): unknown {
    return this.#run(fill(new Instance(propsType), props, children));
  }

  render(props: Iterable<Entry>, children: string): string | PromiseLike<string> {
    const result = this.resultFor(props, children);
    const waits = isThenable(result) || (result instanceof PyObject && result.type.lookup('__await__') != null);
    return waits ? awaitable(result).then(childHtml) : childHtml(result);
  }

  #run(props: unknown): unknown {
    const { body } = this;
    return call(body, body instanceof UserFunction && body.arity === 0 ? [] : [props]);
  }
}

export function makeComponent(body: unknown): PyObject {
  if (isCallable(body)) return new Component(body);
  throw typeError(`@component goes on a function, not on a '${typeName(body)}'`);
}

export function callComponent(callee: unknown, props: Iterable<Entry>, children: string): unknown {
  if (callee instanceof Component) return callee.resultFor(props, children);
  const what = callee == null ? 'is None, or is not defined' : `is a '${typeName(callee)}'`;
  throw typeError(`only a function marked @component can be a tag, and this ${what}`);
}
