import type { Context } from '../context.js';
import { array, block, type Js, quote, sequence } from '../js.js';
import type { Node } from '../syntax/nodes.js';
import { writeVariable } from '../variables.js';

type Pattern = Node<'MatchCase'>['pattern'];

export function compileMatch(node: Node<'Match'>, context: Context): Js {
  const value = context.expression(node.subject);
  return context.frame.withTemporary((subject) => {
    const cases = node.cases.map(({ pattern, guard, body }) => {
      const tests = [compilePattern(pattern, subject, context), ...(guard ? [context.condition(guard)] : [])];
      return `if (${tests.join(' && ')}) ${block(context.statements(body))}`;
    });
    return `${subject} = ${value};\n${cases.join(' else ')}`;
  });
}

/** A JavaScript boolean, which binds the pattern's names as it goes. `subject` may be read more than once. */
function compilePattern(pattern: Pattern, subject: Js, context: Context): Js {
  switch (pattern.nodeType) {
    case 'MatchValue':
      return context.use('isTrue', context.attempt(pattern, 'eq', subject, context.expression(pattern.value)));
    case 'MatchSingleton':
      return context.use('is', subject, `${pattern.value}`);
    case 'MatchOr':
      return `(${pattern.patterns.map((option) => compilePattern(option, subject, context)).join(' || ')})`;
    case 'MatchStar':
      return capture(pattern.name, subject, context);
    case 'MatchAs': {
      const test = pattern.pattern ? compilePattern(pattern.pattern, subject, context) : 'true';
      return `(${test} && ${capture(pattern.name, subject, context)})`;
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
    const captured = capture(rest, `${values}[${patterns.length}]`, context);
    return `(${[`(${values} = ${parts}) !== undefined`, ...tests, captured].join(' && ')})`;
  });
}

function capture(name: string | undefined, value: Js, context: Context): Js {
  return name && name !== '_' ? sequence(writeVariable(name, value, context), 'true') : 'true';
}
