import type { Command } from 'commander';
import { statOf } from '../../engine/files.js';
import { PhmlError } from '../../errors/phml-error.js';
import { load } from '../../lazy.js';
import type { Where } from '../../serve/listen.js';
import { shown } from '../output.js';
import { serve, siteIn, withServerFlags } from '../sites.js';

export function preview(program: Command): void {
  const command = program.command('preview').description('serve what `phml build` wrote');
  withServerFlags(command).action((directory: string, where: Where) => {
    const info = siteIn(directory).info();
    if (!statOf(info.dest)?.isDirectory())
      throw new PhmlError('UNREADABLE_FILE', `there is no directory ${shown(info.dest)}: run \`phml build\` first`);
    const { previewHandler } = load<typeof import('../../serve/preview.js')>('serve/preview.js');
    return serve(shown(info.dest), info, previewHandler(info), where);
  });
}
