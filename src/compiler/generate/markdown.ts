import type { Context } from '../../python/context.js';
import { type Js, quote } from '../../python/js.js';
import type { Markdown, MarkdownInput } from '../template.js';
import { interpolatedValue } from './interpolation.js';

export function generateMarkdown(markdown: Markdown, python: Context): Js {
  const { origin, value, extras, configs } = markdown;
  const input = (given: MarkdownInput | undefined): Js => {
    if (given === undefined) return 'null';
    if (typeof given === 'string') return quote(given);
    return given.kind === 'bound' ? python.expression(given.value) : interpolatedValue(given, 'plain', python);
  };
  return python.attempt(
    markdown,
    'markdownOf',
    'render',
    'source',
    quote(origin),
    input(value),
    input(extras),
    input(configs),
  );
}
