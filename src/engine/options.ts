import { join, resolve } from 'node:path';
import type { SingleBraces } from '../compiler/index.js';
import type { Source } from '../errors/source.js';
import { type OnWarning, writingEachOnce } from '../errors/warning.js';
import type { Pyodide } from '../runtime/imports/finder.js';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.js';
import { LAYER } from '../runtime/render.js';
import type { Plugin } from '../tree/nodes.js';
import { checkMarkdownOptions, type MarkdownOptions } from './markdown-options.js';
import type { Precompiled } from './precompiled.js';
import {
  BOOLEAN,
  checkOptions,
  DIRECTORIES,
  FUNCTION,
  FUNCTIONS,
  MODULES,
  OBJECT,
  oneOf,
  POSITIVE,
  PRECOMPILED,
  PYODIDE,
  type Rules,
  STRING,
  upTo,
} from './validate.js';

export interface Options {
  /** Where views are looked up, in order. Default: `views` in the working directory. */
  readonly views?: string | readonly string[];
  /** Where components are looked up, in order. Default: `components` in each views directory. */
  readonly components?: string | readonly string[];
  /** Variables for every render. Locals of the same name win. */
  readonly globals?: object;
  /** JavaScript objects that templates can import, by the module's name. */
  readonly modules?: Readonly<Record<string, object>>;
  /** Where `import` looks for `.py` files and packages, after the directory of the file that imports. */
  readonly scopes?: string | readonly string[];
  /** Whether compiled templates are trusted without a look at their files. Default: only in production. */
  readonly cache?: boolean;
  /** Whether an unknown variable, or a missing attribute of a JavaScript object, is an error rather than None. */
  readonly strict?: boolean;
  /** When `{expr}` is Python. Default: `'bound'`. */
  readonly singleBraces?: SingleBraces;
  /** Whether whitespace is shrunk, as far as a browser shows no change. */
  readonly compress?: boolean;
  /** What `@/` stands for at the start of a literal URL. Default: `/`. */
  readonly base?: string;
  readonly markdown?: MarkdownOptions;
  readonly limits?: Partial<Limits>;
  /** Functions that change the tree of each view, component and layout before it is compiled, in order. */
  readonly plugins?: readonly Plugin[];
  /** `await loadPyodide()`, for the modules of the standard library that phml does not have itself. */
  readonly cpython?: Pyodide;
  /** The default export of a module that `engine.precompile()` wrote. Views then come from it, not from files. */
  readonly precompiled?: Precompiled;
  /** Hears of what is suspicious but stops no render. Default: each warning is written once to standard error. */
  readonly onWarning?: OnWarning;
}

export interface RenderOptions {
  /** Renders only the element of the view that has this literal id. */
  readonly fragment?: string;
  /** False skips the view's layouts. */
  readonly layout?: boolean;
  /** Overrides the engine's `cache` for this render. */
  readonly cache?: boolean;
}

/** What a `HypertextManager` gives its engines, over and above the options. */
export interface Additions {
  /** They win over the directories. Undefined hides a component. */
  readonly components: ReadonlyMap<string, Source | undefined>;
  /** By a module's name, the directory that has it. */
  readonly modules: ReadonlyMap<string, string>;
}

export interface Settings extends Required<Omit<Options, 'cpython' | 'globals' | 'precompiled'>> {
  readonly cpython: Pyodide | undefined;
  readonly globals: object | undefined;
  readonly views: readonly string[];
  readonly components: readonly string[];
  readonly scopes: readonly string[];
  readonly markdown: Required<MarkdownOptions> & { readonly roots: readonly string[] };
  readonly limits: Limits;
  readonly additions?: Additions;
}

const RULES: Rules<Options> = {
  views: DIRECTORIES,
  components: DIRECTORIES,
  globals: OBJECT,
  modules: MODULES,
  scopes: DIRECTORIES,
  cache: BOOLEAN,
  strict: BOOLEAN,
  singleBraces: oneOf('bound', 'always', 'never'),
  compress: BOOLEAN,
  base: STRING,
  markdown: OBJECT,
  limits: OBJECT,
  plugins: FUNCTIONS,
  cpython: PYODIDE,
  precompiled: PRECOMPILED,
  onWarning: FUNCTION,
};
const LIMIT_RULES: Rules<Limits> = {
  source: POSITIVE,
  nesting: POSITIVE,
  depth: upTo(LAYER - 1),
  output: POSITIVE,
  size: POSITIVE,
  time: POSITIVE,
};
const RENDER_RULES: Rules<RenderOptions> = { fragment: STRING, layout: BOOLEAN, cache: BOOLEAN };

export function settle(options: Options): Settings {
  checkOptions(options, RULES, 'option');
  const { limits = {}, markdown = {} } = options;
  checkOptions(limits, LIMIT_RULES, 'limit');
  checkMarkdownOptions(markdown);
  const views = absolute(options.views ?? 'views');
  return {
    views,
    components: absolute(options.components ?? views.map((root) => join(root, 'components'))),
    globals: options.globals,
    modules: options.modules ?? {},
    scopes: absolute(options.scopes ?? []),
    cache: options.cache ?? process.env.NODE_ENV === 'production',
    strict: options.strict ?? false,
    singleBraces: options.singleBraces ?? 'bound',
    compress: options.compress ?? false,
    plugins: [...(options.plugins ?? [])],
    cpython: options.cpython,
    onWarning: options.onWarning ?? writingEachOnce(),
    base: (options.base ?? '').replace(/\/?$/, '/'),
    markdown: { roots: absolute(markdown.roots ?? []), extras: markdown.extras ?? [], plugins: markdown.plugins ?? [] },
    limits: {
      ...DEFAULT_LIMITS,
      ...Object.fromEntries(Object.entries(limits).filter(([, value]) => value !== undefined)),
    },
  };
}

export function checkRenderOptions(options: RenderOptions): void {
  checkOptions(options, RENDER_RULES, 'render option');
}

function absolute(paths: string | readonly string[]): string[] {
  return [paths].flat().map((path) => resolve(path));
}
