import type { Command } from 'commander';
import type { BuildResult, Problem, Site } from '../../site/index.js';
import { counted, described, EXIT, shown } from '../output.js';
import { Progress } from '../progress.js';
import { siteIn, withSiteArgument } from '../sites.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const MOST_PAGES_NAMED = 10;

export function build(program: Command): void {
  const command = program
    .command('build')
    .description('write a site as static files')
    .option('--fail-on-warnings', 'exit with 1 for a warning too, such as a broken link');
  withSiteArgument(command).action(async (directory: string, flags: { failOnWarnings?: boolean }) => {
    const site = siteIn(directory);
    const { errors, warnings, pages, files } = await buildUnlessStopped(site);
    for (const warning of warnings) print(warning, 'warning');
    for (const error of errors) print(error, 'error');
    if (errors.length > 0 || (flags.failOnWarnings && warnings.length > 0)) process.exitCode = EXIT.fault;
    if (errors.length > 0) return console.error(`${counted(errors.length, 'error')}, so nothing was written`);
    const { dest, lacksBaseUrl } = site.info();
    if (lacksBaseUrl) console.error('For a sitemap and an RSS feed, set site.base_url in phml.yml');
    const summary = `Wrote ${counted(pages, 'page')} and ${counted(files, 'other file')} to ${shown(dest)}`;
    console.error(warnings.length > 0 ? `${summary}, with ${counted(warnings.length, 'warning')}` : summary);
  });
}

/** A signal lets the build remove its draft, and then ends the process as it would have. */
async function buildUnlessStopped(site: Site): Promise<BuildResult> {
  const [progress, controller] = [new Progress(), new AbortController()];
  const stop = (signal: NodeJS.Signals) => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await site.build({ onProgress: progress.update, signal: controller.signal });
  } finally {
    progress.clear();
    for (const signal of SIGNALS) process.off(signal, stop);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

function print({ error, pages }: Problem, severity: 'error' | 'warning'): void {
  const others = pages.filter((page) => page !== error.file).map(shown);
  // Each bad page is named. A broken link in a menu is on every page, and need not be.
  const named = severity === 'error' ? others : others.slice(0, MOST_PAGES_NAMED);
  const rest = others.length > named.length ? [`  and ${others.length - named.length} more`] : [];
  console.error([described(error, severity), ...named.map((page) => `  in ${page}`), ...rest, ''].join('\n'));
}
