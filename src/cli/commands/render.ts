import { type Command, InvalidArgumentError, Option } from 'commander';
import { Engine } from '../../engine/engine.js';
import { Inputs } from '../../engine/inputs.js';
import { isTemplateFile } from '../../engine/views.js';
import { PhmlError } from '../../errors/phml-error.js';
import { load } from '../../lazy.js';
import { HypertextManager } from '../../manager/index.js';
import { type Format, Formats } from '../../manager/options.js';
import { type EngineFlags, indentation, path, repeated, withEngineFlags } from '../flags.js';
import { existingFile, homeOf, isModuleFile } from '../inputs.js';
import { emit } from '../output.js';

interface Flags extends EngineFlags {
  readonly data?: string[];
  readonly out?: string;
  readonly format: Format;
  readonly indent?: number | string;
  readonly fragment?: string;
  readonly layout: boolean;
}

export function render(program: Command): void {
  const formats = new Option('--format <format>', "the page, or the template's own source or tree");
  const command = program
    .command('render')
    .description('render one template')
    .argument('<file>', 'the template, its tree as JSON, or a page of a site', path)
    .option('-d, --data <file>', 'a JSON or YAML file of variables (repeatable: the later wins)', dataFiles)
    .option('-o, --out <file>', 'write the result there, not to standard output', path)
    .addOption(formats.choices(Object.values(Formats)).default(Formats.HTML))
    .option('--indent <size>', 'pretty-print, with a number of spaces or "tab"', indentation)
    .option('--fragment <id>', 'render only the element that has this id')
    .option('--no-layout', 'leave out the layouts');
  withEngineFlags(command).action(async (given: string, flags: Flags) => {
    const isView = flags.format === Formats.HTML && !/\.json$/i.test(given);
    if (!isView && flags.fragment !== undefined) command.error('error: --fragment needs a template, rendered as html');
    const file = existingFile(given);
    if (isModuleFile(file))
      throw new PhmlError('UNREADABLE_FILE', `${given} is Python: render a template that imports it`);
    const data = (flags.data ?? []).map(existingFile);
    const variables = data.map((one) => load<typeof import('../data.js')>('cli/data.js').readData(one));
    const locals = Object.fromEntries(variables.flatMap(Object.entries));
    const inputs = new Inputs([file, ...data]);
    // The other formats render nothing, and read the rest of the project only to lay the result out.
    if (flags.format === Formats.HTML) inputs.record();
    emit(await (isView ? renderView : renderDocument)(file, locals, flags), flags.out, inputs);
  });
}

async function renderView(file: string, locals: object, flags: Flags): Promise<string> {
  const { indent } = flags;
  const html = await htmlOf(file, locals, flags);
  if (indent === undefined) return html;
  return load<typeof import('../../format/index.js')>('format/index.js').indentHtml(html, indent);
}

/** Through the engine or the site, since a view may wait and has layouts. */
function htmlOf(file: string, locals: object, flags: Flags): Promise<string> {
  const { fragment, layout } = flags;
  const { options, site } = homeOf(file, flags);
  if (site?.hasPage(file)) {
    if (layout && fragment === undefined) return site.render(file, locals);
    if (!isTemplateFile(file))
      throw new PhmlError('INVALID_OPTION', '--fragment and --no-layout need a template, not a Markdown page');
  }
  const views = site ? [site.config.source, site.config.components] : options.views;
  return new Engine({ ...options, views }).render(
    file,
    { ...locals, ...site?.variablesOf(file) },
    { fragment, layout },
  );
}

function renderDocument(file: string, locals: object, flags: Flags): string {
  const { format, indent } = flags;
  return new HypertextManager(homeOf(file, flags).options).load(file).render(locals, { format, indent });
}

function dataFiles(value: string, earlier?: readonly string[]): string[] {
  if (/\.(?:json|ya?ml)$/i.test(value)) return repeated(value, earlier);
  throw new InvalidArgumentError('It must be a .json, .yaml or .yml file.');
}
