import type { Context, Placed } from '../../python/context.js';
import { type Js, lines, quote } from '../../python/js.js';
import { compileAnnotated, compileAssignment, compileAugmented } from '../../python/statements/assignment.js';
import { runInline } from '../../python/waiting.js';
import type { Code, Content, Dialect, Template } from '../template.js';
import { Writer } from './writer.js';

/** What a component is compiled for. It has a function for each way that it is used. */
export interface Usage {
  /** Whether its whitespace shows, as it does inside `<pre>`. */
  readonly isPreformatted: boolean;
  /** If not, a slot is a plain call, and the component need not be a generator for its sake. */
  readonly fillsMayWait: boolean;
}

/** An expression for something that renders, and whether that may give steps in place of a string. */
export interface Renderer {
  readonly js: Js;
  readonly mayWait: boolean;
}

/** What a file's generated code is linked to. */
export interface Linker {
  template(component: string, dialect?: Dialect): Template;
  /** The component's render function. */
  reference(component: string, usage: Usage, dialect: Dialect): Renderer;
}

export interface Surroundings extends Usage {
  readonly template: Template;
  readonly linker: Linker;
  readonly compress: boolean;
  readonly python: Context;
  /** The lower-case name of the element that the output lands in, where that is known. */
  readonly parent: string | undefined;
  readonly isInFill: boolean;
  /** Whether this is the markup of a page that may have layouts. */
  readonly isInLayouts: boolean;
  /** False for a view that is known to have nothing for the page to move. */
  readonly assembles: boolean;
  /** The elements that the caller's attributes fall through to. */
  readonly roots: ReadonlySet<Content>;
}

export type WriteContents = (contents: readonly Content[], writer: Writer, generator: Generator) => void;

/** Code generation at one place in a template. */
export interface Generator extends Surroundings {
  within(changes: Partial<Surroundings>): Generator;
  write(contents: readonly Content[], writer: Writer): void;
  /** The statements that output some content. */
  statements(contents: readonly Content[]): Js;
}

export function createGenerator(surroundings: Surroundings, writeContents: WriteContents): Generator {
  const generator: Generator = {
    ...surroundings,
    within: (changes) => createGenerator({ ...surroundings, ...changes }, writeContents),
    write: (contents, writer) => writeContents(contents, writer, generator),
    statements: (contents) => {
      const writer = new Writer();
      generator.write(contents, writer);
      return writer.finish();
    },
  };
  return generator;
}

/** The value of a `{{ }}`. */
export function evaluate({ reference, ...code }: Code, python: Context): Js {
  if (reference) return python.attempt(code, 'referencedCharacter', quote(reference), evaluate(code, python));
  if (code.prelude.length === 0) return resultOf(code.result, python);
  return runInline(code, python, (inner) =>
    lines(inner.statements(code.prelude), `return ${resultOf(code.result, inner)};`),
  );
}

function resultOf(result: Code['result'], python: Context): Js {
  switch (result.nodeType) {
    case 'Expr':
      return python.expression(result.value);
    case 'Assign':
      return compileAssignment(result, python);
    case 'AugAssign':
      return compileAugmented(result, python);
    case 'AnnAssign':
      return compileAnnotated(result, python);
  }
}

/** Continues the output through a component or a fill. One that may wait gives either the output or a generator of it. */
export function continueThrough(call: Js, mayWait: boolean, { frame }: Context): Js {
  if (!mayWait) return `out = ${call};`;
  return frame.withTemporary(
    (result) => `out = typeof (${result} = ${call}) === "string" ? ${result} : ${frame.waitWithin(result)};`,
  );
}

/** Goes wherever output can pile up: in each round of a loop, and before each component. */
export function checkOutput(place: Placed, python: Context): Js {
  return `if (out.length > output.chunk) out = ${python.attempt(place, 'spill', 'render', 'out')};`;
}
