import { PREFORMATTED } from '../markup/elements.js';
import type { Snippet } from '../python/syntax/snippet.js';
import { filterLeavesAlone } from '../runtime/html/attributes.js';
import { contextOf } from '../runtime/html/contexts.js';
import { checkTag, isVoidElement } from './check.js';
import { type Treatment, treatmentsIn } from './embedded.js';
import { markupOf, withLiteralsJoined } from './markup.js';
import { Printer } from './printer.js';
import type { Attribute, Child, Choice, Code, Item, Loop, Tag, Value } from './tree.js';

type Write = () => void;
/** Set within a `script` or a `style`. */
type Treatments = ReadonlyMap<Item, Treatment> | undefined;

/** What could not stand as an argument or an operand without parentheses. A false alarm costs only those. */
const IS_LOOSE = /^\*|,|(?<![=!<>])=(?!=)|\b(?:for|if|else|lambda|yield)\b/;

/** Each macro becomes calls of src/runtime/modules/pyml/macro.ts, which run in the order that their parts are written. */
export function expand(snippet: Snippet, code: Code): Snippet {
  const printer = new Printer(snippet);
  new Expander(printer).code(code);
  return printer.finish();
}

class Expander {
  constructor(private readonly printer: Printer) {}

  code({ start, end, macros }: Code): void {
    let copied = start;
    for (const macro of macros) {
      this.printer.copy({ start: copied, end: macro.start });
      this.#call('html', macro.start, this.#children(macro.children), isTall(macro.children));
      copied = macro.end;
    }
    this.printer.copy({ start: copied, end });
  }

  #call(name: string, start: number, args: readonly (string | Write)[], tall = false): void {
    const { printer } = this;
    const items = args.map((arg) => (typeof arg === 'string' ? () => printer.write(JSON.stringify(arg)) : arg));
    printer.write(`pysx.${name}(`, start);
    printer.list(items, tall);
    printer.write(')');
  }

  #children(children: readonly Child[], treatments?: Treatments): Write[] {
    return withLiteralsJoined(children).map((child) => () => this.#child(child, treatments));
  }

  #child(child: Child, treatments: Treatments): void {
    const { printer } = this;
    const treatment = treatments?.get(child);
    if (child.kind === 'if') this.#choice(child, treatments);
    else if (child.kind === 'for') this.#loop(child, treatments);
    else if (child.kind === 'element') this.#element(child);
    else if (child.kind === 'literal') {
      printer.write(JSON.stringify(treatments ? child.text : markupOf(child, printer.original)), child.start);
    } else if (treatment) {
      const flag = treatment.isAfterOpener ? [() => printer.write('after_opener=True')] : [];
      this.#call('embed', child.start, [treatment.embedding, () => this.#value(child), ...flag]);
    } else this.#call('text', child.start, [() => this.#value(child)]);
  }

  #choice({ start, branches }: Choice, treatments: Treatments): void {
    const { printer } = this;
    for (const { condition, body } of branches) {
      this.#block(start, body, treatments);
      if (!condition) return;
      printer.write(' if ', condition.start);
      this.#value(condition);
      printer.write(' else ');
    }
    printer.write('[]');
  }

  #loop({ start, isAsync, target, iterable, body }: Loop, treatments: Treatments): void {
    const { printer } = this;
    printer.write('[', start);
    this.#block(start, body, treatments);
    printer.write(isAsync ? ' async for ' : ' for ', start);
    this.code(target);
    printer.write(' in ');
    this.#value(iterable);
    printer.write(']');
  }

  #block(start: number, body: readonly Child[], treatments: Treatments): void {
    this.printer.write('[', start);
    this.printer.list(this.#children(body, treatments), isTall(body));
    this.printer.write(']');
  }

  #value(value: Value): void {
    const { printer } = this;
    if (value.kind === 'literal') printer.copy(value);
    else if (value.kind === 'element') this.#call('html', value.start, [() => this.#element(value)]);
    else if (value.kind === 'await') {
      printer.write('await (', value.start);
      this.#value(value.value);
      printer.write(')');
    } else if (value.kind === 'code') {
      const isLoose = IS_LOOSE.test(printer.original.text.slice(value.start, value.end));
      if (isLoose) printer.write('(', value.start);
      this.code(value);
      if (isLoose) printer.write(')');
    } else this.#call('call', value.start, [() => printer.copy(value), ...this.#items(value)], isTall(value.items));
  }

  #element(tag: Tag): void {
    const name = tag.name.toLowerCase();
    // As in a template, a newline that the author writes first is the one that a browser drops.
    const first = tag.items.find((item) => item.kind !== 'attribute' && !(item.kind === 'literal' && !item.text));
    const keepsNewline = PREFORMATTED.has(name) && first?.kind !== 'literal';
    const maker = isVoidElement(tag) ? 'void' : keepsNewline ? 'preformatted' : 'element';
    const treatments = name === 'script' || name === 'style' ? treatmentsIn(tag, this.printer.original) : undefined;
    this.#call(maker, tag.start, [tag.name, ...this.#items(tag, treatments)], isTall(tag.items));
  }

  #items(tag: Tag, treatments?: Treatments): Write[] {
    checkTag(tag, this.printer.original);
    return withLiteralsJoined(tag.items).map((item) => () => {
      if (item.kind !== 'attribute') this.#child(item, treatments);
      else if (tag.kind === 'element') this.#attribute(item, tag);
      else this.#prop(item);
    });
  }

  /** The author's own text is only escaped, whatever the attribute. */
  #attribute({ start, name, value }: Attribute, tag: Tag): void {
    const context = value.kind === 'literal' ? 'plain' : contextOf(name, tag.name);
    this.#call('attribute', start, [name, context, () => this.#value(value)]);
  }

  /** The author's own text is marked, if the attribute of that name would otherwise filter it as data. */
  #prop({ start, name, value }: Attribute): void {
    const context = contextOf(name, '');
    const write = () => this.#value(value);
    const isVetted = value.kind === 'literal' && !filterLeavesAlone(context, value.text);
    this.#call('prop', start, [name, isVetted ? () => this.#call('vetted', value.start, [context, write]) : write]);
  }
}

function isTall(items: readonly Item[]): boolean {
  return items.length > 2 || items.some((item) => 'items' in item || item.kind === 'if' || item.kind === 'for');
}
