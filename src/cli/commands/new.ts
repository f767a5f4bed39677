import type { Command } from 'commander';
import { load } from '../../lazy.js';
import { path } from '../flags.js';

export function create(program: Command): void {
  program
    .command('new')
    .description('start a site')
    .argument('<dir>', 'a directory that is new, empty, or holds only .git', path)
    .action((directory: string) => {
      load<typeof import('../starter.js')>('cli/starter.js').writeStarter(directory);
      const plain = directory.replace(/^-/, './-');
      const argument = /^[\w./-]+$/.test(plain) ? plain : `'${plain.replaceAll("'", "'\\''")}'`;
      console.error(`Made a site in ${directory}. To see it, run: npx phml dev ${argument}`);
    });
}
