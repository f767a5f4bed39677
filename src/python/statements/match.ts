import type { Context } from '../context.js';
import { array, block, type Js, lines, quote, sequence } from '../js.js';
import { bindingsOf } from '../syntax/bindings.js';
import type { Node, Pattern } from '../syntax/nodes.js';
import { writeVariable } from '../variables.js';

export function compileMatch(node: Node<'Match'>, context: Context): Js {
  const value = context.expression(node.subject);
  const label = context.unit.uniqueName('match');
  return context.frame.withTemporary((subject) => {
    const cases = node.cases.map(({ pattern, guard, body }) => {
      // A pattern that fails half way binds nothing.
      const names = [...bindingsOf([pattern]).assigned];
      const tests = [
        compilePattern(pattern, subject, context),
        ...names.map((name) => sequence(writeVariable(name, captured(name), context), 'true')),
        ...(guard ? [context.condition(guard)] : []),
      ];
      return block(
        names.map((name) => `let ${captured(name)};`),
        `if (${tests.join(' && ')}) ${block(context.statements(body), `break ${label};`)}`,
      );
    });
    return lines(`${subject} = ${value};`, `${label}: ${block(cases)}`);
  });
}

/** A JavaScript boolean, which captures values as it goes. `subject` may be read more than once. */
function compilePattern(pattern: Pattern, subject: Js, context: Context): Js {
  switch (pattern.nodeType) {
    case 'MatchValue':
      return context.use('isTrue', context.attempt(pattern, 'eq', subject, context.expression(pattern.value)));
    case 'MatchSingleton':
      return context.use('is', subject, `${pattern.value}`);
    case 'MatchOr':
      return `(${pattern.patterns.map((option) => compilePattern(option, subject, context)).join(' || ')})`;
    case 'MatchStar':
      return capture(pattern.name, subject);
    case 'MatchAs': {
      const test = pattern.pattern ? compilePattern(pattern.pattern, subject, context) : 'true';
      return `(${test} && ${capture(pattern.name, subject)})`;
    }
    case 'MatchSequence': {
      const star = pattern.patterns.findIndex(({ nodeType }) => nodeType === 'MatchStar');
      const parts = context.attempt(pattern, 'matchSequence', subject, `${pattern.patterns.length}`, `${star}`);
      return matchParts(parts, pattern.patterns, undefined, context);
    }
    case 'MatchMapping': {
      const keys = array(pattern.keys.map(context.expression));
      const parts = context.attempt(pattern, 'matchMapping', subject, keys, `${Boolean(pattern.rest)}`);
      return matchParts(parts, pattern.patterns, pattern.rest, context);
    }
    case 'MatchClass': {
      const type = context.expression(pattern.cls);
      const names = array(pattern.kwd_attrs.map(quote));
      const parts = context.attempt(pattern, 'matchClass', subject, type, `${pattern.patterns.length}`, names);
      return matchParts(parts, [...pattern.patterns, ...pattern.kwd_patterns], undefined, context);
    }
  }
}

/** `parts` gives a value for each pattern and then one for `rest`, or undefined if the subject has another shape. */
function matchParts(parts: Js, patterns: readonly Pattern[], rest: string | undefined, context: Context): Js {
  return context.frame.withTemporary((values) => {
    const tests = patterns.map((pattern, index) => compilePattern(pattern, `${values}[${index}]`, context));
    const remainder = capture(rest, `${values}[${patterns.length}]`);
    return `(${[`(${values} = ${parts}) !== undefined`, ...tests, remainder].join(' && ')})`;
  });
}

function capture(name: string | undefined, value: Js): Js {
  return name && name !== '_' ? sequence(`${captured(name)} = ${value}`, 'true') : 'true';
}

function captured(name: string): Js {
  return `captured$${name}`;
}
