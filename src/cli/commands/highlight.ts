import { join } from 'node:path';
import type { Command } from 'commander';
import { readBytes } from '../../engine/files.js';
import { saveFile } from '../../engine/write.js';
import { PhmlError } from '../../errors/phml-error.js';
import { load } from '../../lazy.js';
import { path } from '../flags.js';
import { shown } from '../output.js';
import { siteIn, withSiteArgument } from '../sites.js';

interface Flags {
  readonly out?: string;
  readonly force?: boolean;
}

export function highlight(program: Command): void {
  const command = program
    .command('highlight')
    .description('write a highlight.js theme for code blocks, or list the themes')
    .argument('[theme]', 'the name of the theme', path)
    .option('-o, --out <file>', "write it there (default: highlight.css in the site's public directory)", path)
    .option('--force', 'replace a file that is not an unchanged theme');
  withSiteArgument(command).action((theme: string | undefined, directory: string, { out, force }: Flags) => {
    const themes = load<typeof import('../themes.js')>('cli/themes.js');
    if (theme === undefined) return console.log(themes.themeNames().join('\n'));

    const stylesheet = themes.themeNamed(theme);
    const file = out ?? join(siteIn(directory).info().public, themes.THEME_FILE);
    const existing = readBytes(file);
    if (existing && !force && !themes.isTheme(String(existing)))
      throw new PhmlError('UNWRITABLE_FILE', `${shown(file)} is not an unchanged theme: add --force to replace it`);
    saveFile(file, stylesheet);
    console.error(`Wrote ${theme} to ${shown(file)}`);
  });
}
