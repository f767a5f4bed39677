import { requireDirectory } from '../engine/files.js';

// What the commands for sites share.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { load } from '../lazy.js';
import type { Handler, Where } from '../serve/listen.js';
import type { Site, SiteInfo } from '../site/index.js';
import { path } from './flags.js';
import { described } from './output.js';

export function withSiteArgument(command: Command): Command {
  return command.argument('[dir]', 'the directory of the site', path, '.');
}

export function withServerFlags(command: Command): Command {
  const host = new Option('--host [address]', 'listen there, not on loopback alone');
  return withSiteArgument(command)
    .option('-p, --port <number>', 'the port, or 0 for any free one', port, 3000)
    .addOption(host.preset('0.0.0.0').argParser(path));
}

function port(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

export function siteIn(directory: string): Site {
  requireDirectory(directory);
  return new (load<typeof import('../site/index.js')>('site/index.js').Site)(directory);
}

export async function serve(what: string, { root, warnings }: SiteInfo, handler: Handler, where: Where): Promise<void> {
  for (const warning of warnings) console.error(described(warning, 'warning'));
  const origin = await load<typeof import('../serve/listen.js')>('serve/listen.js').listen(handler, where);
  console.log(`Serving ${what} at ${origin}${root}`);
}
