import { isText } from '../python/syntax/nodes.js';
import { parseExpression } from '../python/syntax/parse.js';
import { scanCode } from '../python/syntax/scan.js';
import type { Snippet } from '../python/syntax/snippet.js';
import { isOperand } from '../python/syntax/tokens.js';
import { Reader } from './reader.js';
import type { Attribute, Branch, Child, Choice, Code, Item, Literal, Loop, Macro, Tag, Value } from './tree.js';

const keyword = (word: string) => new RegExp(String.raw`${word}(?![\p{XID_Continue}-]|\s*:)`, 'uy');
const [IF, ELIF, ELSE] = [keyword('if'), keyword('elif'), keyword('else')];
const [FOR, AWAIT] = [keyword(String.raw`(?:async\s+)?for`), keyword('await')];
const IN = /in(?!\p{XID_Continue})/uy;

const MACRO = /pysx!\s*\(/y;
const WORD = /\p{XID_Continue}+/uy;
/** Of a tag, an attribute or a variable. */
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*(?:[-.]\p{XID_Continue}+)*/uy;
/** Python checks the digits later. */
const NUMBER = /-?\.?\d(?:e[-+]\d|[\w.])*/iy;

/** A snippet of Python, with its macros read. */
export function parsePysx(snippet: Snippet): Code {
  const scan = scanCode(snippet.text, 0, '');
  if (scan.end === undefined) throw snippet.errorAt(scan.at, scan.fault);
  return { ...readCode(new Reader(snippet), () => false), start: 0, end: snippet.text.length };
}

/** Up to the bracket that closes it, or to where `endsHere` outside its own brackets. */
function readCode(reader: Reader, endsHere: (isAfterOperand: boolean) => boolean): Code {
  const start = reader.skipSpace();
  const macros: Macro[] = [];
  let [end, depth, isAfterOperand] = [start, 0, false];
  while (reader.next !== '' && !(depth === 0 && (')]}'.includes(reader.next) || endsHere(isAfterOperand)))) {
    const { index, next } = reader;
    isAfterOperand = true;
    if (reader.take(MACRO)) macros.push({ start: index, children: readChildren(reader), end: reader.index });
    else if (reader.takeString() === undefined) {
      const word = reader.take(WORD);
      if (!word) reader.index++;
      if ('([{'.includes(next)) depth++;
      if (')]}'.includes(next)) depth--;
      isAfterOperand = word ? isVariable(word) : ')]}.'.includes(next);
    }
    end = reader.index;
    reader.skipSpace();
  }
  return { kind: 'code', start, end, macros };
}

function isVariable(word: string): boolean {
  return isOperand({ kind: 'name', text: word, start: 0, end: 0, depth: 0 });
}

/** Up to and with the bracket that closes them. */
function readItems(reader: Reader): Item[] {
  const items: Item[] = [];
  for (reader.skipSpace(); !reader.take(/[)}]/y); reader.skipSpace()) {
    items.push(readAttribute(reader) ?? readChild(reader));
    reader.skipSpace();
    reader.take(/,/y);
  }
  return items;
}

function readChildren(reader: Reader): Child[] {
  return readItems(reader).map((item) => {
    if (item.kind !== 'attribute') return item;
    throw reader.error('an attribute goes directly inside its tag. To leave it out, give it None', item.start);
  });
}

function readAttribute(reader: Reader): Attribute | undefined {
  const start = reader.index;
  const isQuoted = reader.takeString() !== undefined;
  const written = isQuoted ? undefined : reader.take(NAME);
  const end = reader.index;
  reader.skipSpace();
  if (end === start || !reader.take(/:/y)) {
    reader.index = start;
    return undefined;
  }
  const name = written ?? literalBetween(reader, start, end)?.text;
  if (name === undefined) throw reader.error('the name of an attribute cannot be computed', start);
  return { kind: 'attribute', start, name, value: readValue(reader) };
}

function readChild(reader: Reader): Child {
  if (reader.peek(IF)) return readChoice(reader);
  if (reader.peek(FOR)) return readLoop(reader);
  const stray = reader.peek(ELIF) ?? reader.peek(ELSE);
  if (stray) throw reader.error(`this '${stray}' does not follow the block of an 'if'`);
  return readValue(reader);
}

function readChoice(reader: Reader): Choice {
  const start = reader.index;
  const branches: Branch[] = [];
  while (reader.take(branches.length === 0 ? IF : ELIF)) {
    branches.push({ condition: readHeader(reader), body: readBlock(reader) });
    skipToClause(reader);
  }
  if (reader.take(ELSE)) {
    reader.skipSpace();
    if (reader.peek(IF)) throw reader.error("'else if' is spelt 'elif'");
    branches.push({ condition: undefined, body: readBlock(reader) });
  }
  return { kind: 'if', start, branches };
}

/** A comma may stand before `elif` or `else`, as it may after any block. */
function skipToClause(reader: Reader): void {
  const index = reader.skipSpace();
  reader.take(/,/y);
  reader.skipSpace();
  if (!reader.peek(ELIF) && !reader.peek(ELSE)) reader.index = index;
}

function readLoop(reader: Reader): Loop {
  const start = reader.index;
  const isAsync = reader.take(FOR) !== 'for';
  const target = readCode(reader, () => reader.next === '{' || reader.peek(IN) !== undefined);
  if (target.start === target.end || !reader.take(IN)) throw reader.error("expected 'for target in iterable {'");
  return { kind: 'for', start, isAsync, target, iterable: readHeader(reader), body: readBlock(reader) };
}

/** A brace where Python expects an operand opens a dict or a set. Any other opens the block. */
function readHeader(reader: Reader): Code {
  const code = readCode(reader, (isAfterOperand) => isAfterOperand && reader.peek(/\{|:(?!=)/y) !== undefined);
  if (reader.next === '{') return code;
  throw reader.error('expected an expression and then a block in braces', reader.next === ':' ? undefined : code.start);
}

function readBlock(reader: Reader): Child[] {
  if (!reader.take(/\{/y)) throw reader.error("expected '{'");
  return readChildren(reader);
}

function readValue(reader: Reader): Value {
  const start = reader.skipSpace();
  if (reader.take(AWAIT)) return { kind: 'await', start, value: readValue(reader) };
  if (reader.peek(MACRO)) return readCode(reader, (isAfterOperand) => isAfterOperand);
  const code = (end: number): Code => ({ kind: 'code', start, end, macros: [] });
  if (reader.takeString() !== undefined) return literalBetween(reader, start, reader.index) ?? code(reader.index);
  if (reader.take(NUMBER)) return code(reader.index);

  const name = reader.take(NAME);
  const end = reader.index;
  reader.skipSpace();
  if (name && reader.take(/\{/y)) return name === 'py' ? readPython(reader) : readTag(reader, name, start);
  if (name && !name.includes('-') && isVariable(name)) return code(end);
  throw reader.error('expected a tag, a string, a number or a name. Any other Python goes in py { }', start);
}

function readPython(reader: Reader): Code {
  const code = readCode(reader, () => false);
  if (code.start === code.end) throw reader.error('expected an expression in py { }');
  reader.index++;
  return code;
}

function readTag(reader: Reader, name: string, start: number): Tag {
  const isComponent = !name.includes('-') && !/^[a-z]\w*$/.test(name);
  if (!isComponent && !/^[a-z]/i.test(name)) throw reader.error("an element's name must start with a letter", start);
  return {
    kind: isComponent ? 'component' : 'element',
    start,
    end: start + name.length,
    name,
    items: readItems(reader),
  };
}

/** Undefined for a string that has fields or is bytes. The fields are left for the parser of the whole. */
function literalBetween({ snippet }: Reader, start: number, end: number): Literal | undefined {
  const string = snippet.slice(start, end);
  const node = /^r?f/i.test(string.text) ? undefined : parseExpression(string);
  return node && isText(node) ? { kind: 'literal', start, end, text: node.value } : undefined;
}
