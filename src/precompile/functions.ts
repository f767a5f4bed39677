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
  readonly #sources = new Map<Js, number>();

  /** An expression for a function that the compiler has made. */
  reference(compiled: object): Js {
    return `${this.#link(compiled)}.render`;
  }

  /** One file may have several: plugins can make one thing of it as a view, and another as a layout. */
  source(source: Source): Js {
    const literal = sourceLiteral(source);
    const index = this.#sources.get(literal) ?? this.#sources.size;
    this.#sources.set(literal, index);
    return `sources[${index}]`;
  }

  definitions(): Js {
    const definitions = this.added.map(({ source, code, links }, index) => {
      const linked = array(links.map(({ render }) => (render ? this.#link(render) : 'undefined')));
      return `files[${index}].render = ((source, links) => {\n${code}\n})(${this.source(source)}, ${linked});`;
    });
    const sources = [...this.#sources.keys()].map((literal) => `${literal},`);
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

function sourceLiteral({ file, text, origin }: Source): Js {
  const mapping =
    origin && `, origin: { source: ${sourceLiteral(origin.source)}, marks: ${JSON.stringify(origin.marks)} }`;
  return `{ file: ${pathLiteral(file)}, text: ${quote(text)}${mapping ?? ''} }`;
}
