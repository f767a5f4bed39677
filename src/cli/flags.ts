import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Options } from '../engine/options.js';

/** The engine's options, as far as a command line can give them. */
export interface EngineFlags extends Pick<Options, 'strict' | 'singleBraces' | 'compress' | 'base'> {
  readonly views?: string[];
  readonly components?: string[];
  readonly scopes?: string[];
  readonly extras?: string;
}

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, path(value)];
}

/** An empty one is usually a variable that the shell did not have. */
export function path(value: string): string {
  if (value === '') throw new InvalidArgumentError('It must not be empty.');
  return value;
}

export function indentation(value: string): number | string {
  if (value === 'tab') return '\t';
  if (/^\d+$/.test(value) && Number(value) <= 10) return Number(value);
  throw new InvalidArgumentError('It must be a number of spaces from 0 to 10, or "tab".');
}

/** What it takes to read a template. */
export function withReadingFlags(command: Command): Command {
  return command
    .option('--views <dir>', 'where the views are (repeatable; default: the "views" around the input)', repeated)
    .option('--components <dir>', 'where the components are (repeatable; default: <views>/components)', repeated)
    .addOption(new Option('--single-braces <when>', 'when {expr} is Python').choices(['bound', 'always', 'never']));
}

/** What it takes to compile one. */
export function withEngineFlags(command: Command): Command {
  return withReadingFlags(command)
    .option('--scopes <dir>', 'where else `import` looks for modules (repeatable)', repeated)
    .option('--strict', 'make an unknown variable an error, rather than None')
    .option('--compress', 'shrink whitespace that does not show')
    .option('--base <url>', 'what @/ stands for in URLs (default: /)')
    .option('--extras <names>', 'the extras of every <Markdown>, with spaces between');
}

export function optionsOf(flags: EngineFlags): Options {
  const { views, components, scopes, strict, singleBraces, compress, base, extras } = flags;
  return { views, components, scopes, strict, singleBraces, compress, base, markdown: { extras } };
}
