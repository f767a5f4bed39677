import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { loadCPython } from '../../support/cpython.js';
import { runs } from '../../support/property.js';
import { outcome } from '../../support/python.js';

let cpython;
beforeAll(async () => {
  cpython = await loadCPython();
}, 120_000);

const words = (text) => fc.constantFrom(...text.split(/\s+/));
const joined = (part, maxLength, separator = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const concatenated = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 3 }, rare);

const character = mostly(
  words('a a b b . [ab] [^a]'),
  words(String.raw`A k s é İ ς 😀 \n \x20 \d \D \w \W \s \S [a-z] [^\W\d] [\S\n] [É-ſ] [^😀b]`),
);
const anchor = words(String.raw`^ $ \A \Z \b \B`);
const quantifier = concatenated(words('* + ? {2} {,2} {1,2} {2,}'), fc.constantFrom('', '', '', '?', '?', '+'));
const opener = words('( ( ( ( (?: (?: (?= (?! (?> (?i: (?-i: (?s: (?m:');
const lookbehind = concatenated(words('(?<= (?<!'), joined(mostly(character, words('(a) (.){2}')), 2), words(')'));

function patternOf(depth) {
  const group = depth > 0 ? [concatenated(opener, patternOf(depth - 1), words(')'))] : [];
  const atom = fc.oneof(character, ...group);
  const rare = fc.oneof(anchor, lookbehind, fc.constant(''), words(String.raw`(a)?\1 (.)\1 (b)?(?(1)a|b)`));
  return joined(joined(mostly(fc.oneof(atom, concatenated(atom, quantifier)), rare), 3), 2, '|');
}

const letter = mostly(words('a b'), fc.constantFrom(...'ABéÉſKıΣσ😀1٣_- \n\x1c\ufeff'));
const subjects = fc.array(fc.string({ unit: letter, maxLength: 6 }), { minLength: 4, maxLength: 4 });
const flags = fc.subarray(['re.I', 're.M', 're.S', 're.A', 're.X']).map((names) => ['0', ...names].join(' | '));
const literal = JSON.stringify;

function agrees(name, base, arbitraries, write) {
  test(name, { timeout: 0 }, async () => {
    const property = fc.asyncProperty(...arbitraries, async (...values) => {
      const code = `import re\n${write(...values)}`;
      expect(await outcome(code), code).toBe(cpython(code));
    });
    await fc.assert(property, runs(base));
  });
}

agrees(
  'patterns match as they do in CPython',
  200,
  [patternOf(2), flags, subjects],
  (pattern, flags, subjects) => `p = re.compile(${literal(pattern)}, ${flags})
show = lambda m: m and (m.regs, m.groups(), m.lastindex)
def results(s):
    return show(p.match(s)), show(p.fullmatch(s)), show(p.search(s, 1, 4)), [show(m) for m in p.finditer(s)], p.split(s)
[results(s) for s in ${literal(subjects)}]`,
);

const fragment = words(
  String.raw`a b 1 0 8 é , - ^ # : = ! < > P i x ( ( ) ) (? (?P<n> (?P=n) (?( (?<= [ ] { } * + ? | \1 \2 \d \b \x4 \u00e9 \q \-`,
);

agrees(
  'bad patterns fail as they do in CPython',
  300,
  [joined(mostly(fragment, fc.constantFrom(' ', '\n')), 7), flags],
  (pattern, flags) => `p = re.compile(${literal(pattern)}, ${flags})\np, p.groupindex, p.findall("ab 1-é{,}]")`,
);

agrees(
  'replacement templates expand as they do in CPython',
  100,
  [joined(words(String.raw`a 0 1 7 8 < > n $& \0 \1 \2 \3 \g \g< \g<n> \g<0> \n \b \\ \- \x \😀`), 4)],
  (template) => `re.subn("(?P<n>a)|(b)|", ${literal(template)}, "ab😀")`,
);
