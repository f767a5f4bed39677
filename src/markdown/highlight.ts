import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import { languageNamed } from './languages.js';

const require = createRequire(import.meta.url);

/** One for each language, as a highlighter's output depends on which other languages it has been given. */
const highlighters = new Map<string, HLJSApi>();

/** The HTML of a code block. It is empty for an unknown language, which markdown-it then leaves plain. */
export function highlight(code: string, label: string): string {
  const language = languageNamed(label);
  if (language === undefined) return '';
  let highlighter = highlighters.get(language);
  if (!highlighter) {
    const core: HLJSApi = require('highlight.js/lib/core');
    highlighter = core.newInstance();
    register(language, highlighter);
    highlighters.set(language, highlighter);
  }
  return highlighter.highlight(code, { language, ignoreIllegals: true }).value;
}

function register(language: string, highlighter: HLJSApi): void {
  if (highlighter.listLanguages().includes(language)) return;
  const grammar: LanguageFn = require(`highlight.js/lib/languages/${language}`);
  highlighter.registerLanguage(language, grammar);
  for (const inner of embeddedIn(highlighter.getLanguage(language))) register(inner, highlighter);
}

/** The languages that a grammar hands parts of its text to, as HTML does to CSS. Its rules may form cycles. */
function embeddedIn(grammar: unknown): string[] {
  const labels: unknown[] = [];
  const rules = new Set([grammar]);
  for (const rule of rules) {
    if (typeof rule !== 'object' || rule === null) continue;
    if ('subLanguage' in rule) labels.push(rule.subLanguage);
    for (const inner of Object.values(rule)) rules.add(inner);
  }
  return labels.flat().flatMap((label) => languageNamed(String(label)) ?? []);
}
