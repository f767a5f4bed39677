import { PyObject, type PyType } from '../../python/model/object.js';
import { checkedText } from '../../python/text/building.js';
import { extensionOf, joinPaths, rootOf, segmentsOf } from '../os/names.js';

export class Path extends PyObject {
  readonly text: string;

  constructor(
    readonly type: PyType,
    readonly root: string,
    readonly segments: readonly string[],
  ) {
    super();
    this.text = checkedText(root + segments.join('/') || '.');
  }

  static joining(type: PyType, paths: readonly string[]): Path {
    const path = joinPaths(paths);
    return new Path(type, rootOf(path), segmentsOf(path));
  }

  get parts(): readonly string[] {
    return this.root ? [this.root, ...this.segments] : this.segments;
  }

  get name(): string {
    return this.segments.at(-1) ?? '';
  }

  get suffix(): string {
    return extensionOf(this.name);
  }

  get stem(): string {
    return this.name.slice(0, this.name.length - this.suffix.length);
  }

  /** The path that is this many levels up. */
  above(levels: number): Path {
    return new Path(this.type, this.root, this.segments.slice(0, -levels));
  }

  override toJs(): string {
    return this.text;
  }
}
