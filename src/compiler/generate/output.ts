import type { Context } from '../../python/context.js';
import { compileField } from '../../python/expressions/literals.js';
import { isText } from '../../python/syntax/nodes.js';
import { escapeText } from '../../runtime/html/escape.js';
import type { Output } from '../template.js';
import { evaluate } from './generator.js';
import type { Writer } from './writer.js';

/** `{{ }}` between tags. An f-string is written part by part, so that its literal text is escaped now and merges. */
export function writeOutput({ code }: Output, writer: Writer, python: Context): void {
  const value = code.prelude.length === 0 && code.result.nodeType === 'Expr' ? code.result.value : undefined;
  const parts = value?.nodeType === 'JoinedStr' ? value.values : [value];
  for (const part of parts) {
    if (part?.nodeType === 'FormattedValue') writer.value(compileField(part, python, true));
    else if (part && isText(part)) writer.literal(escapeText(part.value));
    else writer.value(python.attempt(code, 'htmlOf', evaluate(code, python)));
  }
}
