import { type Command, InvalidArgumentError, Option } from 'commander';
import { Engine } from '../../engine/engine.js';
import { PhmlError } from '../../errors/phml-error.js';
import { load } from '../../lazy.js';
import { HypertextManager } from '../../manager/index.js';
import { type Format, Formats } from '../../manager/options.js';
import { type EngineFlags, indentation, path, repeated, withEngineFlags } from '../flags.js';
import { existingFile, isModuleFile, optionsFor } from '../inputs.js';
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
    .argument('<file>', 'the template, or its tree as JSON', path)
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
    emit(await (isView ? renderView : renderDocument)(file, locals, flags), flags.out, [file, ...data]);
  });
}

/** Through the engine, since a view may wait and has layouts. */
async function renderView(file: string, locals: object, flags: Flags): Promise<string> {
  const { fragment, layout, indent } = flags;
  const html = await new Engine(optionsFor(file, flags)).render(file, locals, { fragment, layout });
  if (indent === undefined) return html;
  return load<typeof import('../../format/index.js')>('format/index.js').indentHtml(html, indent);
}

function renderDocument(file: string, locals: object, flags: Flags): string {
  const { format, indent } = flags;
  return new HypertextManager(optionsFor(file, flags)).load(file).render(locals, { format, indent });
}

function dataFiles(value: string, earlier?: readonly string[]): string[] {
  if (/\.(?:json|ya?ml)$/i.test(value)) return repeated(value, earlier);
  throw new InvalidArgumentError('It must be a .json, .yaml or .yml file.');
}
