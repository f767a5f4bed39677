import type { Command } from 'commander';
import { isTemplateFile } from '../../engine/views.js';
import { load } from '../../lazy.js';
import { type EngineFlags, indentation, repeated, withReadingFlags } from '../flags.js';
import { existingFile, groupsOf } from '../inputs.js';
import { counted, EXIT, report, shown } from '../output.js';

interface Flags extends EngineFlags {
  readonly check?: boolean;
  readonly indent: number | string;
  readonly css?: string[];
}

export function format(program: Command): void {
  const command = program
    .command('format')
    .description('lay .phml files out afresh, changing only whitespace that cannot show')
    .argument('[paths...]', 'files and directories (default: views, or else this directory)', repeated)
    .option('--check', 'change nothing, and fail if a file is not formatted')
    .option('--indent <size>', 'a number of spaces, or "tab"', indentation, 2)
    .option('--css <file>', 'a stylesheet that the pages use (repeatable)', repeated);
  withReadingFlags(command).action((paths: string[], flags: Flags) => {
    const { Formatter } = load<typeof import('../formatter.js')>('cli/formatter.js');
    const stylesheets = (flags.css ?? []).map(existingFile);
    let [total, changed] = [0, 0];
    for (const { options, site, files } of groupsOf(paths, flags, isTemplateFile)) {
      const formatter = new Formatter(options, [...stylesheets, ...(site?.stylesheets() ?? [])], flags.indent);
      total += files.length;
      for (const file of files) {
        try {
          if (flags.check ? formatter.isFormatted(file) : !formatter.rewrite(file)) continue;
          console.log(shown(file));
          changed += 1;
        } catch (error) {
          report(error);
        }
      }
    }
    console.error(`${changed} of ${counted(total, 'file')} ${flags.check ? 'would change' : 'changed'}`);
    if (flags.check && changed > 0) process.exitCode = EXIT.fault;
  });
}
