import { LRUCache } from 'lru-cache';
import markdownIt, { type MarkdownIt } from 'markdown-it';
import { load } from '../lazy.js';
import { highlight } from './highlight.js';
import type { Dialect, Plugin } from './settings.js';
import { distrust } from './untrusted.js';

/** What each file in `extras` exports. */
interface ExtraModule {
  install(parser: MarkdownIt, config: object, isTrusted: boolean): void;
}

/** Turns Markdown into HTML. It knows nothing of files or templates. */
export class Converter {
  // Bounded, as settings may be computed from a request.
  readonly #parsers = new LRUCache<string, MarkdownIt>({ max: 32 });

  constructor(private readonly plugins: readonly Plugin[]) {}

  convert(text: string, dialect: Dialect): string {
    return this.parserFor(dialect).render(text);
  }

  parserFor(dialect: Dialect): MarkdownIt {
    const key = JSON.stringify(dialect);
    const parser = this.#parsers.get(key) ?? this.#configure(dialect);
    this.#parsers.set(key, parser);
    return parser;
  }

  #configure({ isTrusted, extras }: Dialect): MarkdownIt {
    // The themes of highlight.js colour the background of the class `hljs`.
    const parser = markdownIt({ html: isTrusted, highlight, langPrefix: 'hljs language-' });
    keepDeepText(parser);
    for (const [name, config] of Object.entries(extras)) {
      load<ExtraModule>(`markdown/extras/${name}.js`).install(parser, config, isTrusted);
    }
    for (const plugin of this.plugins) {
      const [install, ...options] = typeof plugin === 'function' ? [plugin] : plugin;
      install(parser, ...options);
    }
    if (!isTrusted) distrust(parser);
    return parser;
  }
}

/** markdown-it drops whatever nests past its limit. Just short of that, the rest is read as paragraphs. */
function keepDeepText({ block, options }: MarkdownIt): void {
  const paragraph = block.ruler.getRules('').at(-1);
  // A list opens two levels at once.
  const deepest = options.maxNesting - 2;
  block.ruler.before('table', 'deep_text', (state, ...rest) => state.level >= deepest && !!paragraph?.(state, ...rest));
}
