import { define } from '../model/define.js';
import { bytesType, strType } from '../model/types.js';
import { asStr } from '../protocols/expect.js';
import { codePointAt } from './code-points.js';
import { isIdentifier } from './identifiers.js';
import { bytesKind, strKind } from './kinds.js';
import { isPrintable } from './quote.js';

// JavaScript has no escape for Unicode's Numeric_Type, so these list what it adds to the general categories.
const NOT_DIGIT =
  /[^\p{Nd}²³¹፩-፱᧚⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}]/u;
const NUMERIC_IDEOGRAPHS =
  '㐅㒃㠪㭍一七万三两九二五亖京亿什仟仨伍佰俩倆億兆兩八六十千卄卅卌叁参參叄四壱壹幺廾廿弌弍弎弐' +
  '拐拾捌柒洞漆玖百皕秭肆萬貮貳贰鈎钩阡陆陌陸零𠀁𠁤𠃢𠄡𠤪𠦃𠦌𠦜𠫪𠫽𠬙𢎐𢦘𣬛𦉭' +
  '\uf96b\uf973\uf978\uf9b2\uf9d1\uf9d3\uf9fd\u{2f890}';

type Predicate = (text: string) => boolean;

const without =
  (unwanted: RegExp): Predicate =>
  (text) =>
    text !== '' && !unwanted.test(text);

const every =
  (holds: Predicate): Predicate =>
  (text) => {
    for (const character of text) if (!holds(character)) return false;
    return text !== '';
  };

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

const shared: Record<string, Predicate> = {
  'isalpha()': without(/\P{L}/u),
  'isalnum()': without(/[^\p{L}\p{N}]/u),
  'isdigit()': without(NOT_DIGIT),
  'isspace()': every((character) => strKind.isSpace(codePointAt(character, 0))),
  'islower()': (text) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text),
  'isupper()': (text) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text),
  'istitle()': (text) =>
    /\p{Cased}/u.test(text) && !/(?<!\p{Cased})\p{Lowercase}|\p{Cased}[\p{Uppercase}\p{Lt}]/u.test(text),
};

define(strType, asStr).methods({
  ...shared,
  'isascii()': isAscii,
  'isdecimal()': without(/\P{Nd}/u),
  'isnumeric()': every((character) => /\p{N}/u.test(character) || isNumericIdeograph(character)),
  'isidentifier()': isIdentifier,
  'isprintable()': isPrintable,
});

function isNumericIdeograph(character: string): boolean {
  return character.isWellFormed() && NUMERIC_IDEOGRAPHS.includes(character);
}

// In bytes, nothing but ASCII's own white space and visible characters belongs to a class.
define(bytesType, (value) => bytesKind.asText(value)?.replace(/[^\t-\r -~]/g, '\0')).methods(shared);
define(bytesType, bytesKind.asText).methods({ 'isascii()': isAscii });
