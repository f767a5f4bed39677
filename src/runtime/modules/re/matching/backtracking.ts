import { splitsPair } from '../../../python/text/code-points.js';
import { Flag } from '../flags.js';
import { lowerEach } from '../syntax/letter-case.js';
import { type Look, type Node, type Reference, type Repeat, type Syntax, widthOf } from '../syntax/tree.js';
import type { Found, Matcher, Mode } from './found.js';
import { accept, Machine, type Step } from './machine.js';

// Registers: the group that closed last, then each group's start and end, then two for each repetition.
const LAST_GROUP = 0;
const startOf = (group: number): number => 2 * group - 1;
const endOf = (group: number): number => 2 * group;

const atEnd: Step = ({ offset, text }) => (offset === text.length ? accept : undefined);
const pastStart: Step = ({ offset, start }) => (offset > start ? accept : undefined);
const ENDINGS = { search: accept, match: accept, fullmatch: atEnd, nonempty: pastStart };

/** Follows Python's rules step by step, for the patterns and the questions that a RegExp cannot express. */
export class BacktrackingMatcher implements Matcher {
  readonly #programs: Partial<Record<keyof typeof ENDINGS, Step>> = {};
  #registers: number;

  constructor(private readonly syntax: Syntax) {
    this.#registers = endOf(syntax.groups.length) + 1;
  }

  find(text: string, start: number, mode: Mode | 'nonempty'): Found | undefined {
    this.#programs[mode] ??= this.#compile(this.syntax.root, ENDINGS[mode]);
    const program = this.#programs[mode];
    const machine = new Machine(text, this.#registers);
    const last = mode === 'search' ? text.length : start;
    for (machine.start = start; machine.start <= last; machine.start++) {
      machine.offset = machine.start;
      if (!splitsPair(text, machine.start) && machine.run(program)) return foundBy(machine);
    }
    return undefined;
  }

  #compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case 'character':
      case 'anchor':
        return leaf(new RegExp(node.source, 'yu'), next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.#compile(item, rest), next);
      case 'choice':
        return node.items.map((item) => this.#compile(item, next)).reduceRight((rest, first) => either(first, rest));
      case 'group':
        return capture(node.group, (close) => this.#compile(node.body, close), next);
      case 'atomic': {
        const body = this.#compile(node.body, accept);
        return (machine) => (machine.run(body) ? next : undefined);
      }
      case 'condition': {
        const [yes, no] = [this.#compile(node.yes, next), this.#compile(node.no, next)];
        return (machine) => (spanIn(machine, node.group) ? yes : no);
      }
      case 'look':
        return look(node, this.#compile(node.body, accept), next);
      case 'reference':
        return reference(node, next);
      case 'repeat':
        return this.#repeat(node, next);
    }
  }

  /** An optional round may match nothing, but it is then the last. */
  #repeat({ min, max, isLazy, body }: Repeat, next: Step): Step {
    const rounds = this.#registers++;
    const roundStart = this.#registers++;
    const decide: Step = (machine) => {
      const done = machine.get(rounds);
      machine.set(rounds, done + 1);
      if (done < min) return round;
      return done < max && machine.offset !== machine.get(roundStart) ? goOnOrStop : next;
    };
    const round = this.#compile(body, decide);
    const optionalRound: Step = (machine) => {
      machine.set(roundStart, machine.offset);
      return round;
    };
    const goOnOrStop = isLazy ? either(next, optionalRound) : either(optionalRound, next);
    return (machine) => {
      machine.set(rounds, 0);
      machine.set(roundStart, -1);
      return decide;
    };
  }
}

function leaf(expression: RegExp, next: Step): Step {
  return (machine) => {
    expression.lastIndex = machine.offset;
    if (!expression.test(machine.text)) return undefined;
    machine.offset = expression.lastIndex;
    return next;
  };
}

function either(first: Step, second: Step): Step {
  return (machine) => {
    machine.orElse(second);
    return first;
  };
}

function capture(group: number, compileBody: (close: Step) => Step, next: Step): Step {
  const body = compileBody((machine) => {
    machine.set(endOf(group), machine.offset);
    machine.set(LAST_GROUP, group);
    return next;
  });
  return (machine) => {
    machine.set(startOf(group), machine.offset);
    return body;
  };
}

function look(node: Look, body: Step, next: Step): Step {
  const distance = node.isBehind ? widthOf(node.body)[0] : 0;
  return (machine) => {
    const { offset, text } = machine;
    for (let moved = 0; moved < distance && machine.offset >= 0; moved++) {
      machine.offset -= splitsPair(text, machine.offset - 1) ? 2 : 1;
    }
    const matches = machine.offset >= 0 && machine.run(body);
    machine.offset = offset;
    return matches === node.isNegative ? undefined : next;
  };
}

function reference({ group, flags }: Reference, next: Step): Step {
  return (machine) => {
    const span = spanIn(machine, group);
    if (!span) return undefined;
    const { text, offset } = machine;
    const wanted = text.slice(...span);
    machine.offset += wanted.length;
    const here = text.slice(offset, machine.offset);
    const isSame = flags & Flag.IGNORECASE ? lowerEach(here, flags) === lowerEach(wanted, flags) : here === wanted;
    return isSame && !splitsPair(text, machine.offset) ? next : undefined;
  };
}

function spanIn(machine: Machine, group: number): readonly [number, number] | undefined {
  if (group === 0) return [machine.start, machine.offset];
  const [start, end] = [machine.get(startOf(group)), machine.get(endOf(group))];
  return start >= 0 && end >= start ? [start, end] : undefined;
}

function foundBy(machine: Machine): Found {
  return {
    start: machine.start,
    end: machine.offset,
    span: (group) => spanIn(machine, group),
    text(group) {
      const span = spanIn(machine, group);
      return span && machine.text.slice(...span);
    },
    lastGroup: () => (machine.get(LAST_GROUP) > 0 ? machine.get(LAST_GROUP) : undefined),
  };
}
