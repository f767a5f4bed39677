import { errorAt } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import type { Outline } from '../outline.js';
import { isMapping, readYaml } from '../yaml.js';

export interface FrontMatter extends Outline {
  /** Where the Markdown starts. */
  readonly end: number;
}

const NONE: FrontMatter = { meta: {}, title: undefined, end: 0 };

export function readFrontMatter(source: Source): FrontMatter {
  if (!/^\s*---[ \t]*\n/.test(source.text)) return NONE;
  const block = /^(\s*---[ \t]*\n(?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(source.text);
  const invalid = (offset: number, reason: string) => errorAt(source, offset, 'INVALID_PAGE', reason);
  if (!block) {
    if (/^\s*---\s+[\w-]+:\s/.test(source.text)) throw invalid(0, 'this front matter has no closing ---');
    return NONE;
  }
  const { value, offsetOf } = readYaml(source, block[1]?.length ?? 0, 'INVALID_PAGE');
  const meta = value ?? {};
  if (!isMapping(meta))
    throw invalid(0, 'front matter must hold keys and values, as in "title: Tea". For a rule, write ***');
  const { title } = meta;
  if (typeof title === 'object' && title !== null)
    throw invalid(offsetOf(['title']), 'title must be text: put it in quotes');
  return { meta, title: String(title ?? '') || undefined, end: block[0].length };
}
