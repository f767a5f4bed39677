import fc from 'fast-check';
import { describe, test } from 'vitest';
import { againstCPython } from './agrees.js';
import { bool, code, float, int, listed, number, oneOf, optional, smallInt, text } from './sources.js';

const agreeOn = againstCPython();

/** Each arbitrary is a test. */
function compare(topic, arbitraries) {
  describe(topic, () => {
    for (const [name, expressions] of Object.entries(arbitraries)) test(name, () => agreeOn(expressions));
  });
}

const operator = oneOf('+', '-', '*', '/', '//', '%');
const bitwise = oneOf('&', '|', '^');
const count = fc.integer({ min: -1, max: 70 });

compare('arithmetic', {
  operators: code`${number} ${operator} ${number}`,
  precedence: code`${oneOf('', '-', '+')}${number} ${operator} ${smallInt} ${operator} -${number}`,
  bits: code`${oneOf('', '~')}${int} ${bitwise} ${fc.oneof(int, bool)} ${oneOf('<<', '>>')} ${count}`,
  powers: fc.oneof(code`${int} ** ${fc.nat(9)}`, code`pow(${int}, ${smallInt}, ${int})`),
  functions: fc.oneof(
    code`${oneOf('abs', 'int', 'float', 'round', 'bool')}(${number})`,
    code`${oneOf('divmod', 'min', 'max')}(${number}, ${number})`,
    code`round(${number}, ${fc.integer({ min: -20, max: 20 })})`,
    code`sum([${listed(number, 5)}])`,
  ),
});

const comparison = oneOf('<', '<=', '==', '!=', '>', '>=');
const scalar = fc.oneof(smallInt, code`float(${smallInt})`, bool, text(1), oneOf('None'));
const value = fc.oneof(scalar, code`[${listed(scalar, 2)}]`, code`(${listed(scalar, 2)})`);
const pairOf = (operand) => code`${operand} ${comparison} ${operand}`;

compare('comparison', {
  numbers: fc.oneof(pairOf(number), code`(n := ${int}) ${comparison} float(n)`),
  strings: pairOf(text(3)),
  containers: fc.oneof(pairOf(code`[${listed(smallInt, 3)}]`), pairOf(code`set([${listed(oneOf(1, 2, '1.0'), 3)}])`)),
  'mixed types': fc.oneof(pairOf(value), code`${value} ${oneOf('in', 'not in')} [${listed(value, 3)}]`),
  chains: code`${oneOf('', 'not ')}${pairOf(smallInt)} ${comparison} ${smallInt} ${oneOf('and', 'or')} ${value}`,
  sorting: code`sorted([${listed(fc.oneof(smallInt, code`float(${smallInt})`), 9)}], key=abs, reverse=${bool})`,
});

const bound = fc.oneof(oneOf('', 'None', 'True', '10**30', '-10**30'), smallInt, smallInt, smallInt);
const slice = code`${bound}:${bound}${optional(code`:${bound}`)}`;
const list = code`list(range(${fc.nat(8)}))`;
const sequence = fc.oneof(text(8), list, code`tuple(${list})`, code`bytes(${list})`);

compare('slicing', {
  reading: code`${sequence}[${fc.oneof(smallInt, slice)}]`,
  ranges: code`range(${smallInt}, ${smallInt}, ${smallInt})[${fc.oneof(smallInt, slice)}]`,
  assigning: code`x = ${list}\nx[${slice}] = ${text(3)}\nx`,
  deleting: code`x = ${list}\ndel x[${fc.oneof(smallInt, slice)}]\nx`,
});

const subject = text(10);
const needle = text(2);
const limit = optional(code`, ${smallInt}`);
const method = (names, args = oneOf('')) => code`${subject}.${oneOf(...names.split(' '))}(${args})`;

compare('string methods', {
  case: method('upper lower title capitalize swapcase casefold'),
  classes: code`${text(2)}.is${oneOf(...'alpha alnum digit decimal numeric space upper lower title identifier printable ascii'.split(' '))}()`,
  searching: method('find rfind index rindex count startswith endswith', code`${needle}${limit}${limit}`),
  splitting: fc.oneof(
    method('split rsplit', code`${fc.oneof(needle, oneOf('None'))}${limit}`),
    method('partition rpartition', needle),
    method('splitlines', optional(bool)),
  ),
  trimming: fc.oneof(
    method('strip lstrip rstrip', optional(text(4))),
    method('removeprefix removesuffix join', needle),
  ),
  replacing: method('replace', code`${needle}, ${needle}${limit}`),
  padding: fc.oneof(
    method('center ljust rjust', code`${fc.nat(15)}${optional(code`, ${text(1)}`)}`),
    method('zfill expandtabs', fc.nat(15)),
  ),
  quoting: code`${oneOf('repr', 'ascii', 'str.encode')}(${subject})`,
});

const maybe = (...choices) => optional(oneOf(...choices));
const alignment = maybe('<', '>', '^', '=', '*^', '0>', '😀<');
const width = maybe(1, 8, 13, '08', '013');
const precision = maybe('.0', '.1', '.3', '.17');
const prefix = code`${alignment}${maybe('+', '-', ' ')}`;
const numeric = code`${maybe('#')}${width}${maybe(',', '_')}`;
const percent = code`%${maybe('-', '+', ' ', '0', '#', '+0', '-#')}${maybe(1, 8)}${precision}`;

compare('format specs', {
  ints: code`format(${fc.oneof(int, bool)}, "${prefix}${numeric}${maybe(...'dbxXonef%')}")`,
  floats: code`f"{${float}:${prefix}${maybe('z')}${numeric}${precision}${maybe(...'eEfFgGn%')}}"`,
  strings: code`"{${maybe('!r', '!a')}:${alignment}${width}${precision}${maybe('s', 'd')}}".format(${subject})`,
  percent: code`"${percent}${oneOf(...'dixXoeEfgGsr')}" % ${fc.oneof(number, number, needle)}`,
});
