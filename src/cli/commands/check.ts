import type { Command } from 'commander';
import { mayBeView } from '../../engine/views.js';
import { load } from '../../lazy.js';
import type { Problem } from '../checker.js';
import { type EngineFlags, repeated, withEngineFlags } from '../flags.js';
import { groupsOf, isModuleFile } from '../inputs.js';
import { counted, EXIT } from '../output.js';

interface Flags extends EngineFlags {
  readonly module?: string[];
  readonly json?: boolean;
  readonly failOnWarnings?: boolean;
}

export function check(program: Command): void {
  const command = program
    .command('check')
    .description("compile templates, modules and a site's pages without running them, and report every problem")
    .argument('[paths...]', 'files and directories (default: views, or else this directory)', repeated)
    .option('--module <name>', 'a module that the app or CPython gives (repeatable)', repeated)
    .option('--json', 'print the problems as a JSON list')
    .option('--fail-on-warnings', 'exit with 1 for a warning too');
  withEngineFlags(command).action((paths: string[], flags: Flags) => {
    const { problemsIn } = load<typeof import('../checker.js')>('cli/checker.js');
    const groups = groupsOf(
      paths,
      flags,
      (file, site) => mayBeView(file) || isModuleFile(file) || site?.hasPage(file) === true,
    );
    const problems = problemsIn(groups, flags.module ?? []);
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    if (flags.failOnWarnings ? problems.length > 0 : errors > 0) process.exitCode = EXIT.fault;
    if (flags.json) return console.log(JSON.stringify(problems, null, 2));

    for (const problem of problems) console.log(lineFor(problem));
    const files = counted(groups.flatMap((group) => group.files).length, 'file');
    console.error(`${counted(errors, 'error')} and ${counted(problems.length - errors, 'warning')} in ${files}`);
  });
}

function lineFor({ file, line, column, severity, code, message }: Problem): string {
  return `${file === null ? '' : `${file}:${line}:${column}: `}${severity}: ${message} [${code}]`;
}
