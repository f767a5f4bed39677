import { CONFIG_RULES, settleExtras } from '../../engine/markdown-options.js';
import type { Rule } from '../../engine/validate.js';
import { didYouMean } from '../../errors/suggest.js';
import type { Configs } from '../../markdown/settings.js';
import { isMapping } from '../yaml.js';
import type { Setting } from './setting.js';

const EXTRAS = new Map<string, Readonly<Record<string, Rule>>>(Object.entries(CONFIG_RULES));

/** Extensions of Python-Markdown that are several extras, or whose work is always done. */
const EQUIVALENTS = new Map([
  ['extra', ['abbr', 'attr_list', 'def_list', 'footnotes']],
  ...'codehilite fenced_code highlight meta sane_lists superfences tables'
    .split(' ')
    .map((name): [string, string[]] => [name, []]),
]);

/** The extras that the `markdown` section turns on, each with its settings. */
export function readExtensions(markdown: Setting): Partial<Configs> {
  markdown.withKeys('extensions', 'extension_configs', 'configs');
  const configs: Record<string, object> = {};
  const named = ['extensions', 'extension_configs', 'configs'].flatMap((key) =>
    markdown.get(key).items().flatMap(namesIn),
  );
  for (const { written, place, settings } of named) {
    if (settings?.flag === false) continue;
    const name = written.replace(/^(?:markdown\.extensions|pymdownx)\./, '');
    const rules = EXTRAS.get(name);
    const equivalents = EQUIVALENTS.get(name);
    if (!rules && !equivalents) {
      place.warn(`names the extension "${written}", which phml does not have.${didYouMean(name, EXTRAS.keys())}`);
      continue;
    }
    const own = settings && !settings.flag ? readSettings(settings, rules ?? {}) : {};
    for (const extra of equivalents ?? [name]) configs[extra] = { ...configs[extra], ...own };
  }
  return settleExtras({}, null, configs);
}

function namesIn(item: Setting): { written: string; place: Setting; settings?: Setting }[] {
  if (isMapping(item.value)) return item.entries().map(([written, place]) => ({ written, place, settings: place }));
  if (typeof item.value !== 'string') throw item.wrong('names of extensions, each alone or with its settings');
  return (item.value.match(/[^\s,]+/g) ?? []).map((written) => ({ written, place: item }));
}

function readSettings(settings: Setting, rules: Readonly<Record<string, Rule>>): object {
  settings.withKeys(...Object.keys(rules));
  const given = Object.entries(rules).flatMap(([key, rule]) => {
    const setting = settings.get(key);
    if (setting.value === undefined) return [];
    if (!rule.accepts(setting.value)) throw setting.wrong(rule.expected);
    return [[key, setting.value]];
  });
  return Object.fromEntries(given);
}
