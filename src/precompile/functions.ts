import { type Link, originOf } from '../engine/evaluate.js';
import type { Source } from '../errors/source.js';
import { array, type Js, lines, quote } from '../python/js.js';
import type { Generated } from '../python/unit.js';
import { pathLiteral } from './paths.js';

/** The generated functions of a precompiled module, each written once with all that it is linked to. */
export class Functions {
  /** It grows as functions are added, also while it is being iterated. */
  readonly added: (Generated & { readonly links: readonly Link[] })[] = [];
  readonly #indexes = new Map<object, number>();
  readonly #sources = new Map<string, Source & { readonly index: number }>();

  /** An expression for a function that the compiler has made. */
  reference(compiled: object): Js {
    return `${this.#link(compiled)}.render`;
  }

  source({ file, text }: Source): Js {
    const source = this.#sources.get(file) ?? { file, text, index: this.#sources.size };
    this.#sources.set(file, source);
    return `sources[${source.index}]`;
  }

  definitions(): Js {
    const definitions = this.added.map(({ source, code, links }, index) => {
      const linked = array(links.map(({ render }) => (render ? this.#link(render) : 'undefined')));
      return `files[${index}].render = ((source, links) => {\n${code}\n})(${this.source(source)}, ${linked});`;
    });
    const sources = [...this.#sources.values()].map(
      ({ file, text }) => `{ file: ${pathLiteral(file)}, text: ${quote(text)} },`,
    );
    return lines(
      'const sources = [',
      sources,
      '];',
      `const files = Array.from({ length: ${this.added.length} }, () => ({}));`,
      definitions,
    );
  }

  #link(compiled: object): Js {
    let index = this.#indexes.get(compiled);
    if (index === undefined) {
      const origin = originOf(compiled);
      index = this.added.push(origin) - 1;
      this.#indexes.set(compiled, index);
      for (const { render } of origin.links) if (render) this.#link(render);
    }
    return `files[${index}]`;
  }
}
