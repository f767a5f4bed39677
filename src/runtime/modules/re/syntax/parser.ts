import { repr } from '../../../python/protocols/text.js';
import { patternError } from '../error.js';
import { ALPHABETS, FLAG_LETTERS, Flag } from '../flags.js';
import { anchorSource, narrowBoundaries } from './anchors.js';
import { readCharacterSource } from './characters.js';
import { readGroupNumber } from './escapes.js';
import { checkFlags, readInlineFlags, withAlphabet } from './inline-flags.js';
import { readBounds, readRepeat } from './quantifiers.js';
import { isNumber, Reader } from './reader.js';
import { type Node, type Syntax, type Width, widthOf } from './tree.js';

/** https://docs.python.org/3/library/re.html#regular-expression-syntax */
export function parsePattern(text: string, isBytes: boolean, flags: number): Syntax {
  return new Parser(new Reader(text, isBytes), flags).parse();
}

class Parser {
  readonly #names = new Map<string, number>();
  /** The groups that are closed so far. */
  readonly #widths = new Map<number, Width>();
  /** A condition may test a group that comes later, so these are checked at the end. */
  readonly #tested: { group: number; offset: number }[] = [];
  #opened = 0;
  /** How many groups had opened before the lookbehind that is being read. */
  #beforeLookbehind = Infinity;
  #hasVariableLookbehind = false;
  /** Global flags may follow nothing but comments and one another. */
  #isAtStart = true;

  constructor(
    private readonly reader: Reader,
    private flags: number,
  ) {}

  parse(): Syntax {
    const { reader } = this;
    const root = this.#choice();
    checkFlags(this.flags, reader.isBytes);
    if (reader.peek() !== '') throw reader.error('unbalanced parenthesis');
    const missing = this.#tested.find(({ group }) => group > this.#opened);
    if (missing) throw reader.error(`invalid group reference ${missing.group}`, missing.offset);
    if (this.#hasVariableLookbehind) throw patternError('look-behind requires fixed-width pattern');
    const flags = withAlphabet(this.flags, reader.isBytes);
    return { root, flags, groups: [...this.#widths.keys()], names: this.#names };
  }

  #choice(): Node {
    const first = this.#sequence();
    const items = [first];
    this.#isAtStart = false;
    while (this.reader.eat('|')) items.push(this.#sequence());
    return items.length === 1 ? first : { kind: 'choice', items };
  }

  #sequence(): Node {
    const { reader } = this;
    const items: Node[] = [];
    let isRepeated = false;
    for (this.#skipLayout(); !['', '|', ')'].includes(reader.peek()); this.#skipLayout()) {
      const start = reader.offset;
      const bounds = readBounds(reader);
      if (bounds) {
        const body = items.pop();
        if (!body || body.kind === 'anchor') throw reader.error('nothing to repeat', start);
        if (isRepeated) throw reader.error('multiple repeat', start);
        items.push(readRepeat(reader, body, bounds));
      } else {
        const item = this.#item(start);
        if (!item) continue;
        items.push(item);
      }
      isRepeated = bounds !== undefined;
      this.#isAtStart = false;
    }
    return { kind: 'sequence', items: narrowBoundaries(items) };
  }

  #skipLayout(): void {
    if (!(this.flags & Flag.VERBOSE)) return;
    while (this.reader.take(/[\t-\r ]*/y) || this.reader.peek() === '#') {
      if (this.reader.eat('#')) this.reader.skipPast('\n');
    }
  }

  /** Undefined for a comment and for global flags. */
  #item(start: number): Node | undefined {
    const { reader } = this;
    if (reader.eat('(?')) return this.#extension(start);
    if (reader.eat('(')) return this.#group(start);
    const token = reader.next();
    const flags = withAlphabet(this.flags, reader.isBytes);
    const anchor = anchorSource(token, flags);
    if (anchor) return { kind: 'anchor', source: anchor };
    const group = readGroupNumber(reader, token);
    if (group === undefined) return { kind: 'character', source: readCharacterSource(reader, token, flags) };
    if (group > this.#opened) throw reader.error(`invalid group reference ${group}`, start + 1);
    return this.#reference(group, start);
  }

  #extension(start: number): Node | undefined {
    const { reader } = this;
    if (reader.eat(':')) return this.#body(start);
    if (reader.eat('>')) return { kind: 'atomic', body: this.#body(start) };
    if (reader.eat('P<')) return this.#group(start, reader.groupName('>'));
    if (reader.eat('P=')) return this.#reference(this.#named(reader.groupName(')'), start + 4), start + 4);
    if (reader.eat('(')) return this.#condition(start);
    if (reader.eat('#')) {
      if (reader.skipPast(')')) return undefined;
      throw reader.error('missing ), unterminated comment', start);
    }
    const look = reader.take(/<?[=!]/y);
    if (look) return this.#look(start, look.startsWith('<'), look.endsWith('!'));
    if (FLAG_LETTERS.has(reader.peek()) || reader.peek() === '-') return this.#withFlags(start);
    const prefix = reader.take(/[P<]/y);
    if (reader.peek() === '') throw reader.error('unexpected end of pattern');
    throw reader.error(`unknown extension ?${prefix}${reader.peek()}`, start + 1);
  }

  #body(start: number): Node {
    this.#isAtStart = false;
    const body = this.#choice();
    this.#close(start);
    return body;
  }

  #close(start: number): void {
    if (!this.reader.eat(')')) throw this.reader.error('missing ), unterminated subpattern', start);
  }

  #group(start: number, name?: string): Node {
    const group = ++this.#opened;
    if (name !== undefined) {
      const earlier = this.#names.get(name);
      const clash = `redefinition of group name ${repr(name)} as group ${group}; was group ${earlier}`;
      if (earlier) throw this.reader.error(clash, start + 4);
      this.#names.set(name, group);
    }
    const body = this.#body(start);
    this.#widths.set(group, widthOf(body));
    return { kind: 'group', group, body };
  }

  #named(name: string, offset: number): number {
    const group = this.#names.get(name);
    if (group === undefined) throw this.reader.error(`unknown group name ${repr(name)}`, offset);
    return group;
  }

  #reference(group: number, offset: number): Node {
    const width = this.#widths.get(group);
    if (!width) throw this.reader.error('cannot refer to an open group', offset);
    this.#checkLookbehind(group);
    return { kind: 'reference', group, width, flags: withAlphabet(this.flags, this.reader.isBytes) };
  }

  #checkLookbehind(group: number): void {
    if (this.#beforeLookbehind === Infinity) return;
    if (!this.#widths.has(group)) throw this.reader.error('cannot refer to an open group');
    if (group > this.#beforeLookbehind) {
      throw this.reader.error('cannot refer to group defined in the same lookbehind subpattern');
    }
  }

  #condition(start: number): Node {
    const { reader } = this;
    const { offset } = reader;
    const name = reader.groupName(')', true);
    const group = isNumber(name) ? Number(name) : this.#named(name, offset);
    if (group === 0) throw reader.error('bad group number', offset);
    this.#tested.push({ group, offset });
    this.#checkLookbehind(group);
    this.#isAtStart = false;
    const yes = this.#sequence();
    const no: Node = reader.eat('|') ? this.#sequence() : { kind: 'sequence', items: [] };
    if (reader.peek() === '|') throw reader.error('conditional backref with more than two branches');
    this.#close(start);
    return { kind: 'condition', group, yes, no };
  }

  #look(start: number, isBehind: boolean, isNegative: boolean): Node {
    const outer = this.#beforeLookbehind;
    if (isBehind) this.#beforeLookbehind = Math.min(outer, this.#opened);
    const body = this.#body(start);
    this.#beforeLookbehind = outer;
    const [least, most] = widthOf(body);
    if (isBehind && least !== most) this.#hasVariableLookbehind = true;
    return { kind: 'look', isBehind, isNegative, body };
  }

  #withFlags(start: number): Node | undefined {
    const { on, off, isGlobal } = readInlineFlags(this.reader);
    const outer = this.flags;
    if (isGlobal) {
      if (!this.#isAtStart) throw this.reader.error('global flags not at the start of the expression', start);
      this.flags |= on;
      return undefined;
    }
    this.flags = ((on & ALPHABETS ? outer & ~ALPHABETS : outer) | on) & ~off;
    const body = this.#body(start);
    this.flags = outer;
    return body;
  }
}
