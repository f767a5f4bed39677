#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { PhmlError } from '../errors/phml-error.js';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { compile } from './commands/compile.js';
import { dev } from './commands/dev.js';
import { expand } from './commands/expand.js';
import { format } from './commands/format.js';
import { highlight } from './commands/highlight.js';
import { create } from './commands/new.js';
import { preview } from './commands/preview.js';
import { render } from './commands/render.js';
import { EXIT, report } from './output.js';

/** Each declares a command, and gets what that needs through `load` once it runs. */
const COMMANDS: readonly ((program: Command) => void)[] = [
  render,
  check,
  format,
  compile,
  expand,
  create,
  dev,
  build,
  preview,
  highlight,
];

const { version, description } = createRequire(import.meta.url)('phml/package.json');
const program = new Command('phml')
  .description(description)
  .version(version)
  .showHelpAfterError('(add --help for the usage)')
  .addHelpText('after', '\nExit codes: 0 all is well, 1 a fault in the input, 2 wrong usage.')
  .exitOverride();
for (const declare of COMMANDS) declare(program);

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report(new PhmlError('UNWRITABLE_FILE', `cannot write the output: ${error.message}`));
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  else report(error);
}
