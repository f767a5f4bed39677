import { fails, gives, using } from '../support/samples.js';

const inert = (content) => `<template id="t">${content}</template>`;
const NATIVE = inert('<p><slot name="a">None</slot><slot></slot></p>');
const timer = (source, output, tag = '<TeaTimer n="1" />') =>
  gives(tag, output, using({ 'tea-timer': source, card: '<p><Slot /></p>', show: '<Slot @if="when" />' }));
const shadow = (content) => `<template shadowrootmode="open">${content}</template>`;
const STYLE = '<style>b{}</style>';
const styled = using({ pill: `<b></b>${STYLE}`, linked: '<head><link rel="stylesheet"><meta></head>' });

export default {
  "a slot in a page's template is the browser's": gives(NATIVE, NATIVE),
  'and is closed and bound as any element is': gives(
    inert(`<slot :name="'a'" /><slot>b`),
    inert('<slot name="a"></slot><slot></slot>b'),
  ),
  'so is one in a component that has a <Slot>': gives(
    '<Host>x</Host>',
    `${NATIVE}x`,
    using({ host: `${NATIVE}<Slot />` }),
  ),
  'or in such a layout': gives('x', `${NATIVE}x`, { files: { 'layout.phml': `${NATIVE}<Slot />` } }),
  "in any other component it is phml's": gives('<Host>x</Host>', inert('<p>Nonex</p>'), using({ host: NATIVE })),
  'as it is in a template with no id': gives(
    '<Host>x</Host>',
    '<template x-if="a">x</template>',
    using({ host: '<template x-if="a"><slot /></template><Slot name="b" />' }),
  ),

  'each shadow root gets the styles of its components, once': gives(
    shadow(`<Pill /><Pill />${shadow('<Pill />')}`) + shadow('<p></p>'),
    STYLE + shadow(`<b></b><b></b>${shadow(`<b></b>${STYLE}`)}${STYLE}`) + shadow('<p></p>'),
    styled,
  ),
  'and the sheets in their heads': gives(
    shadow('<Linked />'),
    `<head><link rel="stylesheet"><meta></head>${shadow('<link rel="stylesheet">')}`,
    styled,
  ),
  'so does a template that is made for one': gives(
    inert('<Pill /><slot></slot>') + inert('<Pill />'),
    STYLE + inert(`<b></b><slot></slot>${STYLE}`) + inert('<b></b>'),
    styled,
  ),

  'a component outputs the element of its name': timer(
    '<tea-timer :n="n"><Slot /></tea-timer>',
    '<tea-timer n="1"></tea-timer>',
  ),
  'called by that name too': timer('<div><tea-timer /></div>', '<div><tea-timer></tea-timer></div>', '<tea-timer />'),
  'in each branch of a chain': timer('<tea-timer @if="n" a /><tea-timer @else />', '<tea-timer a></tea-timer>'),
  'in a fill': timer('<Card><tea-timer /></Card>', '<p n="1"><tea-timer></tea-timer></p>'),
  'under a condition that it hands on': timer(
    `<tea-timer @if="n and n != 'off'" :n="n" />`,
    '<tea-timer n="1"></tea-timer>',
  ),
  'with content that no slot could take': timer('<tea-timer @if="n">a</tea-timer>', '<tea-timer>a</tea-timer>'),
  'beside a real use of itself': timer(
    '<tea-timer><TeaTimer @if="n" /></tea-timer>',
    '<tea-timer><tea-timer></tea-timer></tea-timer>',
  ),
  'a condition may end the recursion': timer('a<tea-timer @if="n" />', 'aa'),
  'also one whose prop the file changes': timer(
    '<python>n = n[1:]</python>a<tea-timer @if="n" :n="n" />',
    'aaa',
    '<TeaTimer n="123" />',
  ),
  'or changes in a value': timer('{{ n = n - 1 }}<tea-timer @if="n" :n="n" />', '10', '<TeaTimer :n="2" />'),
  'or empties': timer('{{ n.pop() }}<tea-timer @if="n" :n="n" />', '21', '<TeaTimer :n="[1, 2]" />'),
  'a comment is no content': timer('a<tea-timer @if="n"><!-- more --></tea-timer>', 'aa'),
  'a loop may end it too': timer('a<tea-timer @for="c in n" />', 'aa'),
  'or another component': timer('a<Show :when="n"><tea-timer /></Show>', 'aa'),
  'or a fill for a fallback': timer('a<Slot><tea-timer>b</tea-timer></Slot>', 'aab'),
  'a capital always means the component': fails(
    '<TeaTimer />',
    ['LIMIT_EXCEEDED', 'tea-timer.phml:1:1'],
    using({ 'tea-timer': '<TeaTimer />' }),
  ),
};
