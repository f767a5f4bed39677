import type { Command } from 'commander';
import { Engine } from '../../engine/engine.js';
import { readBytes } from '../../engine/files.js';
import { isStream } from '../../engine/write.js';
import { PhmlError } from '../../errors/phml-error.js';
import { type EngineFlags, optionsOf, path, withEngineFlags } from '../flags.js';
import { requireDirectories } from '../inputs.js';
import { emit } from '../output.js';

/** How the modules of every release begin. */
const SIGNATURE = '// Written by phml ';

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
    const { out } = given;
    if (out !== undefined && !isStream(out)) {
      if (!/\.m?js$/i.test(out)) command.error('error: --out must be a .js or .mjs file');
      refuseStranger(out);
    }
    const flags = directory === undefined ? given : { ...given, views: [directory, ...(given.views ?? [])] };
    requireDirectories(flags);
    emit(new Engine(optionsOf(flags)).precompile(), out);
  });
}

function refuseStranger(file: string): void {
  const text = String(readBytes(file) ?? '').trim();
  if (text !== '' && !text.startsWith(SIGNATURE))
    throw new PhmlError('UNWRITABLE_FILE', `phml did not write ${file}: remove it, or give --out another file`);
}
