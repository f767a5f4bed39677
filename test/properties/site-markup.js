// The markup of a generated site. Each piece is its `source`, and a `run(scope)` that gives the HTML it should output.
// A scope holds the variables, and also `fills` (by slot name) and `enter(component)`.
import { siteValues } from './site-values.js';

const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const escapeAttribute = (text) => escapeText(text).replaceAll('"', '&quot;');

export const literal = (source, html = source) => ({ source, run: () => html });

export const sequence = (...pieces) => ({
  source: pieces.map(({ source }) => source).join(''),
  run: (scope) => pieces.map(({ run }) => run(scope)).join(''),
});

const TEXTS = ['t', 'one  two', '(\n  &amp;\n)', '`$\\\'"', '<br>', '<!-- c -->c', 'long'.repeat(2000)];

/** Makes the markup of one file. It may use `components`, and each of the names in `slots` once. */
export function siteMarkup(choices, components, slots) {
  const { pick, upTo, maybe } = choices;
  const { string, condition, loop } = siteValues(choices);
  const freeSlots = [...slots];
  const times = (count, make) => Array.from({ length: count }, make);

  const text = () => literal(pick(TEXTS));

  function value() {
    const { source, run } = string();
    return { source: `{{ ${source} }}`, run: (scope) => escapeText(run(scope)) };
  }

  function attribute() {
    const { source, run } = string();
    const output = (before) => (scope) => ` title="${before}${escapeAttribute(run(scope))}"`;
    return pick([
      literal(''),
      literal(' lang="en"'),
      { source: ` :title="${source}"`, run: output('') },
      { source: ` title="is {{ ${source} }}"`, run: output('is ') },
      { source: ` @attrs="{'title': ${source}}"`, run: output('') },
    ]);
  }

  // These take a directive, such as ` @if="a"`, and leave its meaning to the caller.

  function element(depth, directive = '', tag = pick(['div', 'span', 'pre'])) {
    const space = literal(pick(['', ' ', '\n    ']));
    // A newline straight after <pre> has a rule of its own.
    const start = literal(tag === 'pre' ? '>|' : '>');
    const end = literal(tag === 'li' ? '' : `</${tag}>`);
    return sequence(literal(`<${tag}${directive}`, `<${tag}`), attribute(), start, space, content(depth), space, end);
  }

  function group(depth, directive = '') {
    return sequence(literal(`<Template${directive}>`, ''), content(depth), literal('</Template>', ''));
  }

  function call(depth, directive = '') {
    if (components.length === 0) return group(depth, directive);
    const component = pick(components);
    const prop = maybe(string);
    const takesValue = pick([false, true]);
    const [unnamed, named] = [content(depth), maybe(() => content(depth))];
    const start = `<${component.tag}${directive}${prop ? ` :a="${prop.source}"` : ''}${takesValue ? ' @let="b"' : ''}>`;
    const namedSource = named ? `<Template slot="side" @let="c">${named.source}</Template>` : '';
    return {
      source: `${start}${unnamed.source}${namedSource}</${component.tag}>`,
      run(scope) {
        const fills = {
          default: (b) => unnamed.run(takesValue ? { ...scope, b } : scope),
          side: named && ((c) => named.run({ ...scope, c })),
        };
        const a = prop ? prop.run(scope) : 'default';
        return component.body.run({ ...scope.enter(component), a, fills });
      },
    };
  }

  function slot(depth, directive = '') {
    const name = freeSlots.shift();
    if (!name) return element(depth, directive);
    const fallback = maybe(() => sequence(text(), content(depth)));
    const [naming, handed] = name === 'default' ? ['', 'b'] : [` name="${name}"`, 'c'];
    return {
      source: `<Slot${naming}${directive} :${handed}="a"${fallback ? `>${fallback.source}</Slot>` : ' />'}`,
      run(scope) {
        const html = scope.fills[name]?.(scope.a) ?? '';
        return fallback && html.trim() === '' ? fallback.run(scope) : html;
      },
    };
  }

  const carrier = (depth, directive) => pick([element, group, call, slot])(depth, directive);

  // A branch's `run` gives undefined if the chain goes on to the next.

  function conditional(keyword, depth, carry) {
    const test = condition();
    const body = carry(depth, ` @${keyword}="${test.source}"`);
    return { source: body.source, run: (scope) => (test.run(scope) ? body.run(scope) : undefined) };
  }

  function repeated(depth, carry, hasFallback) {
    const { source, items, fails } = loop(hasFallback);
    const body =
      carry === carrier && pick([false, true])
        ? sequence(literal(`<For each="${source}">`, ''), content(depth), literal('</For>', ''))
        : carry(depth, ` @for="${source}"`);
    return {
      source: body.source,
      run(scope) {
        const html = items.map((item) => body.run({ ...scope, ...item })).join('');
        return fails || items.length === 0 ? undefined : html;
      },
    };
  }

  function chain(depth, carry = carrier) {
    const hasElse = pick([false, true]);
    const branches = [
      pick([false, true]) ? repeated(depth, carry, hasElse) : conditional('if', depth, carry),
      ...times(pick([0, 0, 1, 2]), () => conditional('elif', depth, carry)),
      ...(hasElse ? [carry(depth, ' @else')] : []),
    ];
    return {
      source: sequence(...branches).source,
      run: (scope) => branches.reduce((html, { run }) => html ?? run(scope), undefined) ?? '',
    };
  }

  /** Its items leave out their end tags. */
  function list(depth) {
    const item = (inner, directive) => element(inner, directive, 'li');
    const items = times(1 + upTo(1), () => (pick([false, true]) ? chain(depth, item) : item(depth)));
    return sequence(literal('<ul>'), ...items, literal('</ul>'));
  }

  function content(depth) {
    const kinds = depth === 0 ? [text, value] : [text, value, element, call, call, slot, chain, chain, list];
    return sequence(...times(upTo(depth === 0 ? 2 : 3), () => pick(kinds)(depth - 1)));
  }

  return { content, slot };
}
