import type { Command } from 'commander';
import { load } from '../../lazy.js';
import { type EngineFlags, path, withEngineFlags } from '../flags.js';
import { existingFile, homeOf } from '../inputs.js';

export function expand(program: Command): void {
  const command = program
    .command('expand')
    .description('print the Python that a .pyxp file becomes, or the JavaScript of a template or a .py file')
    .argument('<file>', 'the file to expand', path);
  withEngineFlags(command).action((given: string, flags: EngineFlags) => {
    const file = existingFile(given);
    const { expansionOf } = load<typeof import('../expansion.js')>('cli/expansion.js');
    console.log(expansionOf(file, homeOf(file, flags).options).trimEnd());
  });
}
