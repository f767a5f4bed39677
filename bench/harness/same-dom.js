import { parse } from 'parse5';

const INLINE = new Set(['#text', 'a', 'b', 'button', 'code', 'em', 'i', 'img', 'input', 'label', 'span', 'strong']);
const SCOPE = /data-(?:phml|part)-\w{8}/g;

/** Throws unless every page, an `{ engine, html }`, has the DOM of the first. */
export function assertSameDom(workload, [first, ...others]) {
  const expected = outline(first.html);
  for (const { engine, html } of others) {
    const actual = outline(html);
    const at = expected.findIndex((line, index) => line !== actual[index]);
    if (at < 0) continue;
    const near = (lines) => lines.slice(Math.max(0, at - 2), at + 2).join('');
    throw new Error(`${workload}: the DOMs differ\n${first.engine}: ${near(expected)}\n${engine}: ${near(actual)}`);
  }
}

/** A line for each tag and text. The names of style scopes are arbitrary, so they are numbered as they appear. */
function outline(html) {
  const scopes = [...new Set(html.match(SCOPE))];
  return [...linesOf(parse(html.replace(SCOPE, (name) => `data-scope-${scopes.indexOf(name)}`)), false)];
}

function* linesOf(node, keepsSpace) {
  const attributes = (node.attrs ?? []).map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`);
  yield `<${node.nodeName}${attributes.sort().join('')}>`;
  const children = node.childNodes ?? [];
  for (const [index, child] of children.entries()) {
    if (child.nodeName === '#text') {
      const text = keepsSpace
        ? child.value
        : shown(child.value, children[index - 1] ?? node, children[index + 1] ?? node);
      if (text) yield JSON.stringify(text);
    } else yield* linesOf(child, keepsSpace || child.nodeName === 'pre');
  }
  yield `</${node.nodeName}>`;
}

/** A browser shows a run of whitespace as one space, and none at the edge of a block. */
function shown(text, before, after) {
  let collapsed = text.replace(/[ \t\n]+/g, ' ');
  if (!INLINE.has(before.nodeName)) collapsed = collapsed.replace(/^ /, '');
  return INLINE.has(after.nodeName) ? collapsed : collapsed.replace(/ $/, '');
}
