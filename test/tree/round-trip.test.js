import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Formats, HypertextManager, PhmlError } from 'phml';
import { findAll, parse, stringify } from 'phml/tree';
import { expect, test } from 'vitest';
import { ROOT } from '../support/precompiled.js';
import { runs } from '../support/property.js';

/** Through JSON text, so that nothing but the stored tree can carry the source. */
function throughJson(manager) {
  const json = manager.render({}, { format: Formats.JSON });
  return new HypertextManager().parse(json, Formats.JSON).render({}, { format: Formats.PHML });
}

function isTemplate(source) {
  try {
    return Boolean(parse(source));
  } catch (error) {
    if (error instanceof PhmlError) return false;
    throw error;
  }
}

const anyOf = (...choices) => fc.constantFrom(...choices);
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));

const SPACE = anyOf(' ', ' ', '\n  ', '\t', '\r\n');
const TEXT = anyOf(
  ...'a é 😀 & &amp; &AMP &#x26; &nbsp; &#13; &not < > \\ \\{{ { } }} {x} {y} {{x}} , / = `'.split(' '),
  ...[' ', '\n', '\r\n', '\r', '{{ x  }}', '{{ "}}<" }}', '{{\n  a = 1\n  a\n}}', '{ x }'],
);
const OTHER = anyOf(
  ...'<!--a--> <!--> <!---> <!--a--!> <![CDATA[<]]> <?pi?> <!x> <!doctype> </body> <> </> <br> <BR/> <Slot>'.split(' '),
  ...['<![CDATA[\\{{ x }}{{ x }}{{#]]>', '<!--[if a]><b id={{x}}>\\\\{{ y }}-->', '&#{{ x }};'],
  ...['<!DOCTYPE html PUBLIC "x">', '<python>x = 1</python>', '<?xml version="1.0"?>', '<li>', '<p>', '<td>'],
);
const NAME = anyOf(
  ...'id ID class className title href data-a-b data-A data-1 dataX checked hidden width accept srcset'.split(' '),
  ...'viewBox aria-hidden for 1 __proto__ constructor ::a @click @raw xlink:href'.split(' '),
);
const QUOTE = anyOf('"', "'");
const ATTRIBUTE = fc.oneof(
  NAME,
  fc.tuple(NAME, anyOf('=', ' = '), QUOTE, joined(TEXT, 3)).map(([name, is, q, text]) => name + is + q + text + q),
  fc.tuple(NAME, anyOf('a', '010', '1', '""', 'checked', '{{ x }}', 'a/')).map((pair) => pair.join('=')),
  anyOf(':a="{"k": 1}"', ':b=\'"&lt;"\'', '@if="x < 1"', 'py-if=x', '@else', '@for="y in x"', ':each="y in x"'),
);
const TAG = anyOf(
  ...'div DIV Div p li pre script style textarea title template svg linearGradient math link Link'.split(' '),
  ...'For Template Slot slot Markdown Ui.Card user-card'.split(' '),
  '',
);
const { nodes: SOURCE } = fc.letrec((tie) => ({
  nodes: joined(fc.oneof({ maxDepth: 3 }, TEXT, OTHER, tie('element'), tie('element')), 4),
  element: fc
    .tuple(
      TAG,
      joined(
        fc.tuple(SPACE, ATTRIBUTE).map((pair) => pair.join('')),
        3,
      ),
      anyOf('>', '>', '>', ' >', '/>', ' />'),
      tie('nodes'),
      anyOf('>', ' >'),
    )
    .map(([name, attributes, close, content, end]) =>
      close.includes('/') ? `<${name}${attributes}${close}` : `<${name}${attributes}${close}${content}</${name}${end}`,
    ),
}));
const TEMPLATE = fc
  .tuple(anyOf('', '', '\uFEFF'), SOURCE)
  .map((pair) => pair.join(''))
  .filter(isTemplate);

test('source to JSON to source is exact', () => {
  const isExact = (source) => expect(throughJson(new HypertextManager().parse(source))).toBe(source);
  fc.assert(
    fc.property(TEMPLATE, (source) => void isExact(source)),
    runs(400),
  );
});

test('a tree that has lost its spelling and some nodes is still written as what it says', () => {
  const texts = (tree) =>
    findAll(tree, ({ type }) => type === 'text')
      .map(({ value }) => value)
      .join('');
  const python = (tree) => findAll(tree, ({ type }) => type === 'interpolation').map(({ value }) => value.trim());
  fc.assert(
    fc.property(TEMPLATE, fc.infiniteStream(fc.nat(3)), (source, dice) => {
      const tree = parse(source);
      for (const node of [tree, ...findAll(tree, () => true)]) {
        if (dice.next().value === 0) delete node.data;
        if (node.children) node.children = node.children.filter(({ type }) => type !== 'comment' || dice.next().value);
      }
      const again = parse(stringify(tree));
      expect([texts(again), python(again)]).toEqual([texts(tree), python(tree)]);
    }),
    runs(300),
  );
});

test("the project's own templates come back byte for byte", () => {
  const files = ['examples', 'bench', 'test'].flatMap((directory) =>
    readdirSync(join(ROOT, directory), { recursive: true })
      .filter((path) => path.endsWith('.phml'))
      .map((path) => join(ROOT, directory, path)),
  );
  expect(files.length).toBeGreaterThan(20);
  for (const file of files)
    expect(throughJson(new HypertextManager().load(file)), file).toBe(readFileSync(file, 'utf8'));
});

const stored = (name) => join(import.meta.dirname, 'version-1', name);

test('a stored tree with pysx and function tags still opens', () => {
  const manager = new HypertextManager().load(stored('pysx.json'));
  expect(manager.render({}, { format: Formats.PHML })).toBe(readFileSync(stored('pysx.phml'), 'utf8'));
  expect(manager.render({ name: '<Ada>' }).trim()).toBe('<a href="/u">&lt;Ada&gt;</a><link href="a.css">');
});

test('a tree that was stored in version 1 still opens', () => {
  const manager = new HypertextManager().load(stored('page.json'));
  expect(manager.render({}, { format: Formats.PHML })).toBe(readFileSync(stored('page.phml'), 'utf8'));
  expect(manager.render({ id: 7 })).toContain('<a href="/users/7" class="link ada">Ada &copy; {{ x }}</a>');
});
