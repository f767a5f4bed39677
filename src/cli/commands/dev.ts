import type { Command } from 'commander';
import { statOf } from '../../engine/files.js';
import { PhmlError } from '../../errors/phml-error.js';
import { load } from '../../lazy.js';
import type { Where } from '../../serve/listen.js';
import { described, shown } from '../output.js';
import { serve, withServerFlags } from '../sites.js';

export function dev(program: Command): void {
  const command = program.command('dev').description('serve a site, and reload the browser at each save');
  withServerFlags(command).action((directory: string, where: Where) => {
    const { Pages } = load<typeof import('../../serve/pages.js')>('serve/pages.js');
    const { devHandler } = load<typeof import('../../serve/dev.js')>('serve/dev.js');
    const pages = new Pages(directory, { cache: false });
    const info = pages.site.info();
    if (!statOf(info.source) && !statOf(info.public))
      throw new PhmlError(
        'INVALID_CONFIG',
        `there is no site here, as there is no ${shown(info.source)}: \`phml new\` starts one`,
      );
    const log = (error: unknown) => console.error(error instanceof PhmlError ? described(error) : error);
    const warn = (warning: PhmlError) => console.error(described(warning, 'warning'));
    return serve(info.name, info, devHandler(pages, log, warn), where);
  });
}
