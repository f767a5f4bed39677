import { isText, type Node } from '../../python/syntax/nodes.js';
import { childrenOf } from '../../python/syntax/walk.js';
import { isUnbound } from '../mistakes/python.js';
import type { Reading, Template } from '../template.js';
import type { Finding } from './warning.js';

/** The keys that seem meant as words, as in JavaScript, but are variables. */
export function* checkKeys({ keys, values }: Node<'Dict'>, reading: Reading, template: Template): Iterable<Finding> {
  const word = keys.find((key): key is Node<'Name'> => key !== null && template.bareKeys.has(key));
  for (const [index, key] of keys.entries()) {
    if (key?.nodeType !== 'Name') continue;
    const { id: name, start } = key;
    const reason = (condition = '') =>
      `this key is the value of the variable ${name}${condition}: for the word, write '${name}'`;
    const value = values[index];
    if (template.bareKeys.has(key))
      yield ['FOREIGN_HABIT', start, reason(', if that is passed'), { name, isGiven: true }];
    else if (value && restates(value, name, reading.use !== 'other') && !isUnbound(name, reading, template))
      yield ['FOREIGN_HABIT', start, reason()];
    else if (word) yield ['FOREIGN_HABIT', start, reason(), { name: word.id, isGiven: false }];
    else if (value && !isText(value) && /^(?:min|max)$/.test(name) && isUnbound(name, reading, template))
      yield ['FOREIGN_HABIT', start, `this key is Python's function ${name}(): for the word, write '${name}'`];
  }
}

const OPERATIONS = /^(?:BinOp|BoolOp|UnaryOp|JoinedStr|FormattedValue)$/;

/** `{page: page}`, and in markup `{page: page + 1}`. A test or a call, as in `{tag: tag == chosen}`, is Python's own. */
function restates(value: Node, name: string, isInMarkup: boolean): boolean {
  if (value.nodeType === 'Name') return value.id === name;
  return isInMarkup && OPERATIONS.test(value.nodeType) && childrenOf(value).some((part) => restates(part, name, true));
}
