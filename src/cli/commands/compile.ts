import type { Command } from 'commander';
import { Engine } from '../../engine/engine.js';
import { type EngineFlags, optionsOf, path, withEngineFlags } from '../flags.js';
import { requireDirectories } from '../inputs.js';
import { emit } from '../output.js';

interface Flags extends EngineFlags {
  readonly out?: string;
}

export function compile(program: Command): void {
  const command = program
    .command('compile')
    .description('precompile every view into one ES module')
    .argument('[dir]', 'where the views are (default: views)', path)
    .option('-o, --out <file>', 'write the module there, not to standard output', path);
  withEngineFlags(command).action((directory: string | undefined, given: Flags) => {
    if (given.out !== undefined && !/\.m?js$/i.test(given.out))
      command.error('error: --out must be a .js or .mjs file');
    const flags = directory === undefined ? given : { ...given, views: [directory, ...(given.views ?? [])] };
    requireDirectories(flags);
    emit(new Engine(optionsOf(flags)).precompile(), flags.out, []);
  });
}
