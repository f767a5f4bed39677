import { PhmlError } from '../errors/phml-error.js';
import { didYouMean } from '../errors/suggest.js';
import type { Configs, Extra, Plugin } from '../markdown/settings.js';
import { check, checkOptions, DIRECTORIES, OBJECT, POSITIVE, type Rule, type Rules, STRING } from './validate.js';

export interface MarkdownOptions {
  /** Where a computed `:src` may lead, besides the views and components directories. */
  readonly roots?: string | readonly string[];
  /** The extras that every `<Markdown>` has: a list, or names with spaces between them. */
  readonly extras?: string | readonly Extra[];
  /** markdown-it plugins, each a function or `[plugin, ...options]`. */
  readonly plugins?: readonly Plugin[];
}

const NAMES: Rule = {
  expected: 'a list of names, or a string of them with spaces between',
  accepts: (value) => [value].flat().every(STRING.accepts),
};
const PLUGINS: Rule = {
  expected: 'a list of markdown-it plugins, each a function or [plugin, ...options]',
  accepts: (value) => Array.isArray(value) && value.every((plugin) => typeof [plugin].flat()[0] === 'function'),
};
const RULES: Rules<MarkdownOptions> = { roots: DIRECTORIES, extras: NAMES, plugins: PLUGINS };

/** In the order in which they are installed, however they were asked for. */
export const CONFIG_RULES: { readonly [Name in Extra]: Rules<Configs[Name]> } = {
  abbr: {},
  admonition: {},
  attr_list: {},
  def_list: {},
  footnotes: { BACKLINK_TEXT: STRING, BACKLINK_TITLE: STRING },
  smarty: {},
  tasklist: {},
  toc: { marker: STRING, title: STRING, toc_depth: POSITIVE },
};

export function checkMarkdownOptions(options: MarkdownOptions): void {
  checkOptions(options, RULES, 'markdown option');
  settleExtras(options, null, null);
}

/** The default extras, and those that a tag names in `extras` or `configs`, each with its config. */
export function settleExtras(defaults: MarkdownOptions, extras: unknown, configs: unknown): Partial<Configs> {
  check(extras ?? [], NAMES, 'extras');
  check(configs ?? {}, { ...OBJECT, expected: 'a dict, as in :configs="{"toc": {"title": "Contents"}}"' }, 'configs');
  const names = [defaults.extras ?? [], extras ?? []].flat().join(' ').match(/\S+/g) ?? [];
  const wanted = new Map<string, object>([
    ...names.map((name) => [name, {}] as const),
    ...Object.entries(configs ?? {}),
  ]);

  const known = Object.keys(CONFIG_RULES);
  const unknown = [...wanted.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) || ` There are: ${known.join(', ')}.`;
    throw new PhmlError('INVALID_OPTION', `there is no Markdown extra "${unknown}".${hint}`);
  }
  const settled = Object.entries(CONFIG_RULES).flatMap(([name, rules]) => {
    const config = wanted.get(name);
    if (config === undefined) return [];
    checkOptions(config, rules, `${name} setting`);
    return [[name, { ...config }]];
  });
  return Object.fromEntries(settled);
}
