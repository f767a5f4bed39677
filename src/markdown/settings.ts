/** The extras, each with what `:configs` may set for it. The names are those of Python-Markdown. */
export interface Configs {
  readonly abbr: object;
  readonly admonition: object;
  readonly attr_list: object;
  readonly def_list: object;
  readonly footnotes: { readonly BACKLINK_TEXT?: string; readonly BACKLINK_TITLE?: string };
  readonly smarty: object;
  readonly tasklist: object;
  readonly toc: { readonly marker?: string; readonly title?: string; readonly toc_depth?: number };
}

export type Extra = keyof Configs;

// biome-ignore lint/suspicious/noExplicitAny: any plugin must fit, and an app need not have markdown-it's types.
type PluginFunction = (markdownIt: any, ...options: any[]) => unknown;

/** A markdown-it plugin, alone or followed by its options. */
export type Plugin = PluginFunction | readonly [PluginFunction, ...unknown[]];

/** All that decides what a text becomes. It is plain data, so its JSON can key a cache. */
export interface Dialect {
  /** False for what users wrote. */
  readonly isTrusted: boolean;
  /** The extras that are on. */
  readonly extras: Partial<Configs>;
}
