import { basename, dirname, join } from 'node:path';
import { isInside } from '../engine/files.js';
import { LAYOUT_FILES, layoutAround } from '../engine/layouts.js';
import { Snapshot } from '../engine/snapshot.js';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { didYouMean } from '../errors/suggest.js';

/** Which layout a page starts from. Those around it are the engine's to find. */
export class LayoutChooser {
  readonly #snapshot = new Snapshot();
  /** The layouts of the groups that have each name. */
  readonly #groups = new Map<string, string[]>();

  constructor(
    private readonly root: string,
    sources: readonly string[],
  ) {
    for (const path of sources) {
      const [, name, file = ''] = /(?:^|\/)\(([^/]+)\)\/([^/]+)$/.exec(path) ?? [];
      if (name !== undefined && LAYOUT_FILES.includes(file))
        this.#groups.set(name, [...(this.#groups.get(name) ?? []), join(root, path)]);
    }
  }

  choose(page: Source, group: string | undefined): string | undefined {
    if (group) return this.#ofGroup(page, group);
    const from = group === undefined ? page.file : join(this.root, basename(page.file));
    return layoutAround(from, [this.root], this.#snapshot);
  }

  #ofGroup(page: Source, group: string): string {
    const layouts = this.#groups.get(group) ?? [];
    const [nearest] = layouts
      .filter((layout) => isInside(dirname(dirname(layout)), page.file))
      .sort((a, b) => b.length - a.length);
    const chosen = nearest ?? (layouts.length === 1 ? layouts[0] : undefined);
    if (chosen !== undefined) return chosen;
    const reason =
      layouts.length > 0
        ? `@${group} in this file's name could mean ${layouts.join(' or ')}: rename a group`
        : `this file's name asks for @${group}, but there is no (${group})/layout.phml.${didYouMean(group, this.#groups.keys())}`;
    throw errorAt(page, 0, 'INVALID_LAYOUT', reason);
  }
}
