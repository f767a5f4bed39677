import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const oniguruma = require('vscode-oniguruma');
const { INITIAL, Registry } = require('vscode-textmate');

const ROOT = join(import.meta.dirname, '../..');
const json = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));
const { contributes } = json('editors/vscode/package.json');

let grammar;
beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const [{ path, scopeName }] = contributes.grammars;
  const grammars = ['html', 'html-derivative', 'python', 'css', 'javascript']
    .map((name) => json('node_modules/tm-grammars/grammars', `${name}.json`))
    .concat(json('editors/vscode', path));
  const loadGrammar = async (scope) => grammars.find((one) => one.scopeName === scope);
  grammar = await new Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar }).loadGrammar(scopeName);
});

/** The scopes of each character, and how many rules are open at the end. */
function tokenise(text) {
  let state = INITIAL;
  const scopes = text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const at = (index) => tokens.findLast(({ startIndex }) => startIndex <= index).scopes.join(' ');
    return Array.from({ length: line.length + 1 }, (_, index) => at(index));
  });
  return { scopes, depth: state.depth };
}

// The token after the ‸ is the one that is looked at.
function scopesAt(marked) {
  const { scopes, depth } = tokenise(marked.replace('‸', ''));
  expect(depth, 'every rule has ended').toBe(1);
  expect(scopes.filter((scope) => scope.includes('invalid.illegal'))).toEqual([]);
  return scopes[marked.indexOf('‸')];
}

test.each([
  ['<python>\n  ‸def f(x):\n    return x < 1\n</python>', 'storage.type.function.python'],
  ['<python>\n  a = "‸{{ <b> }}"\n</python>', 'string.quoted.single.python'],
  ['<python>x = ‸1 # one</python>', 'constant.numeric.dec.python'],
  ['<python>import math</python><‸p>a</p>', 'entity.name.tag.html'],
  ['<p>{{ ‸len(a) }}</p>', 'support.function.builtin.python'],
  ['<p>{{ {"a": {"b": "}}"}}[‸0] }}</p>', 'constant.numeric.dec.python'],
  ['<p>{{ a ‸< b # why }}</p>', 'keyword.operator.comparison.python'],
  ['{{\n  a = 1\n  a ‸if a else 2\n}}', 'keyword.control.flow.python'],
  ['<title>{{ ‸None }}</title>', 'constant.language.python'],
  ['<a href="/a/{{ d["k"] + ‸1 }}">a</a>', 'constant.numeric.dec.python'],
  ['<a style="top: {{ ‸1 }}px">a</a>', 'constant.numeric.dec.python'],
  ['<a onclick="go({{ ‸None }})">a</a>', 'constant.language.python'],
  ['<a :href="‸str(a)">a</a>', 'support.type.python'],
  ["<a py-href='‸1'>a</a>", 'constant.numeric.dec.python'],
  ['<a :b=‸1>a</a>', 'constant.numeric.dec.python'],
  ['<a :class="{"on": ‸True}" id="a">a</a>', 'constant.language.python'],
  ['<a :b="c > 1" ‸id="a">a</a>', 'entity.other.attribute-name.html'],
  ['<a\n  id="a"\n‸@if="b"\n>a</a>', 'keyword.control.directive.phml'],
  ['<li @for="a ‸in b">a</li>', 'keyword.operator.logical.python'],
  ['<li ‸@else>a</li>', 'keyword.control.directive.phml'],
  ['<script @vars="{\'a\': ‸None}">\nlet b;\n</script>', 'constant.language.python'],
  ['<‸For each="a in b"></For>', 'keyword.control.phml'],
  ['<For each="‸for a in b"></For>', 'keyword.control.flow.python'],
  ['<@if="‸not a">b</>', 'keyword.operator.logical.python'],
  ['<>a‸</>', 'punctuation.definition.tag.begin.html'],
  ['<‸Header.Nav :a="1" />', 'support.class.component.phml'],
  ['<svg><For each="a in ‸range(2)"><path :d="a" /></For></svg>', 'support.function.builtin.python'],
  ['<Markdown src="a.md">\n{{ ‸1 }}', 'constant.numeric.dec.python'],
  ['<div @raw><div></div></div>{{ ‸1 }}', 'constant.numeric.dec.python'],
  ['<style scoped>a { ‸color: red }</style>', 'support.type.property-name.css'],
  ['<a><![CDATA[<b>{{ ‸None }} {{ ]]></a>', 'constant.language.python'],
  ['<!--[if mso]><td id="{{ ‸None }}">{{ <![endif]-->', 'constant.language.python'],
  ['‸\\{{ a }}', 'constant.character.escape.phml'],
])('%j has %s', (marked, scope) => {
  expect(scopesAt(marked)).toContain(scope);
});

test.each([
  '<!-- {{ ‸a }} -->',
  '<!--[if mso]>{{#if ‸a}}<![endif]-->',
  '<!--[if mso]><style>{{ ‸a }}</style><![endif]-->',
  '<![CDATA[\\{{ ‸a }}]]>',
  '<script>\nif (a) {{ ‸b }}\n</script>',
  '<style>a { content: "{{ ‸b }}" }</style>',
  '\\{{ ‸a }}',
  '<a ::class="‸a">b</a>',
  '<a @click="‸a">b</a>',
  '<a title="b :c=‸d">b</a>',
  '<p>a :b="‸c"</p>',
  '<p>{{ a }}‸b</p>',
  '<div @raw><div></div>{{ ‸a }}</div>',
  '<div @raw><a :b="‸c">d</a></div>',
  '<Markdown>\n  {{ ‸a }} < b\n</Markdown>',
])('%j is not Python', (marked) => {
  expect(scopesAt(marked)).not.toContain('python');
});

test("the example's views have no illegal token, and leave nothing open", () => {
  const files = readdirSync(join(ROOT, 'examples/views'), { recursive: true }).filter((file) => file.endsWith('.phml'));
  expect(files.length).toBeGreaterThan(5);
  for (const file of files) scopesAt(`‸${readFileSync(join(ROOT, 'examples/views', file), 'utf8')}`);
});

test('the manifest joins the language, its configuration and its grammar', () => {
  const [language] = contributes.languages;
  expect(language).toMatchObject({ id: contributes.grammars[0].language, extensions: ['.phml'] });
  const { increaseIndentPattern } = json('editors/vscode', language.configuration).indentationRules;
  const lines = ['<ul id="a">', '<>', '<br>', '<Card />', '<p>a</p>'];
  expect(lines.filter((line) => new RegExp(increaseIndentPattern).test(line))).toEqual(['<ul id="a">', '<>']);
});
