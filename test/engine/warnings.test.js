import { expect, test } from 'vitest';
import { readTemplate } from '../../src/compiler/index.ts';
import { warningsOf } from '../../src/compiler/warnings/index.ts';
import { settle } from '../../src/engine/options.ts';
import { positionOf } from '../../src/errors/source.ts';
import { components, renderSample } from '../support/views.js';

const COMPONENTS = {
  Card: '<python>Props = {"labels": []}</python><div><Slot /><Slot name="footer" /></div>',
  UserName: '<b>{{ nickname }}</b>',
  Pair: '<dt>a</dt><dd>b</dd>',
  Spread: '<dt @attrs="attrs">a</dt><dd @if="\'wide\' in slots">b</dd>',
  Buttons: '<p></p>',
};

function warningsIn(text) {
  const names = Object.keys(COMPONENTS);
  const options = { ...settle({}), components: { has: (name) => names.includes(name) } };
  const read = (source, role) => readTemplate({ file: 'page.phml', text: source }, { ...options, role });
  return warningsOf(read(text, 'view'), { names, templateOf: (name) => read(COMPONENTS[name], 'component') });
}

const RENDERS = [
  ['<Card label="x" />', 'MISSPELT_PROP', 7, 'Did you mean labels?'],
  ['<UserName nicknmae="x" />', 'MISSPELT_PROP', 11, 'Did you mean nickname?'],
  ['<Pair class="x" />', 'DROPPED_ATTRIBUTE', 7, '@attrs="attrs"'],
  ['<Card><p slot="foter">x</p></Card>', 'UNKNOWN_SLOT', 1, 'Did you mean "footer"?'],
  ['<Card><p slot="aside">x</p></Card>', 'UNKNOWN_SLOT', 1, '<Slot name="aside" />'],
  ['<UserName>x</UserName>', 'UNKNOWN_SLOT', 1, 'children are dropped'],
  ['<script>let a = {{ a }};</script>', 'LITERAL_BRACES', 17, '@vars'],
  ['<style>p { color: {{ a }} }</style>', 'LITERAL_BRACES', 19, 'var()'],
  ['<Button>x</Button>', 'NOT_A_COMPONENT', 1, 'Did you mean <Buttons>?'],
  ['<Header>x</Header>', 'NOT_A_COMPONENT', 1, "HTML's <header>"],
  ['<user-nmae></user-nmae>', 'NOT_A_COMPONENT', 1, 'Did you mean <UserName>?'],
  ['<p @for="item in [1]">{{ itme }}</p>', 'MISSPELT_NAME', 26, 'Did you mean item?'],
  ['<p @iff="1"></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @if?'],
  ['<p @els></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @else?'],
  ['<Card :if="1" />', 'MISSPELT_DIRECTIVE', 7, 'Did you mean @if?'],
  ['<p :for="x in []"></p>', 'MISSPELT_DIRECTIVE', 4, 'Did you mean @for?'],
  ['<p @for="x in [1]" :key="x"></p>', 'FOREIGN_HABIT', 20, '::key'],
  ['<template @if="1">x</template>', 'FOREIGN_HABIT', 1, '<Template>'],
  ['<p :class="{active: 1}"></p>', 'FOREIGN_HABIT', 13, "write 'active'"],
  ['<p @for="(x, i) in xs"></p>', 'FOREIGN_HABIT', 14, 'enumerate'],
  ['<p @if="0">{{ a | upper }}</p>', 'FOREIGN_HABIT', 19, 'x.upper()'],
  ['<p @for="x in []">{{ loop.index }}</p>', 'FOREIGN_HABIT', 22, 'enumerate'],
  ['<p @if="0">{{ math.pi }}</p>', 'MISSING_IMPORT', 15, 'import math'],
  ['<Card><p slot="footer" @if="1"><Button /></p><p @else></p></Card>', 'NOT_A_COMPONENT', 32, '<button>'],
];

test.each(RENDERS)('%s has one warning, and renders all the same', async (template, code, column, words) => {
  const found = warningsIn(template).map(({ place, ...warning }) => ({ ...warning, ...positionOf(place) }));
  expect(found).toEqual([{ code, line: 1, column, reason: expect.stringContaining(words) }]);
  expect(await renderSample({ template, files: components(COMPONENTS) })).toBeTypeOf('string');
});

test.each([
  '<Card :labels="[]" label="x" class="a">x<p slot="footer">y</p></Card>',
  '<Card><Pair slot="footer" /></Card><Pair>\n</Pair>',
  '<Spread class="x"><p slot="wide"></p></Spread>',
  '<script @raw>{{ a }}</script><script type="text/x-template">{{ a }}</script><script>if (a) {{}}</script>',
  '<label :for="a" @fire="b" @each.once="c" ::if="d"></label>',
  '<DIV><my-widget></my-widget><svg><linearGradient /></svg></DIV>',
  '<python>import math</python><p @for="item in items">{{ math.pi }} {{ item }} {{ a | b }} {{ str | int }}</p>',
  '<p @for="x, i in zip(a, b)" :class="{x: i}"></p>',
])('%s has none', (template) => {
  expect(warningsIn(template)).toEqual([]);
});

test('warnings come in the order of their places', () => {
  const codes = warningsIn('<p>{{ json.dumps(1) }}<Button /></p><Pair id="a" />').map(({ code }) => code);
  expect(codes).toEqual(['MISSING_IMPORT', 'NOT_A_COMPONENT', 'DROPPED_ATTRIBUTE']);
});
