import type { ErrorCode } from '../../errors/codes.js';
import { errorAt, type PhmlError } from '../../errors/phml-error.js';
import type { Source } from '../../errors/source.js';
import { givesValue, interpolatedCode, valueCode } from '../../markup/code.js';
import type { Attribute, Element, Interpolation, Node } from '../../markup/tree.js';
import { freeNames } from '../../python/syntax/free-names.js';
import type { Expression, Node as PythonNode, Statement } from '../../python/syntax/nodes.js';
import { parseExpression } from '../../python/syntax/parse.js';
import type { MarkdownRequest } from '../../runtime/markdown.js';
import type { Code, Content, Dialect, Reading, Role, SlotPlace } from '../template.js';
import type { Scoping } from './scoped-styles.js';

/** What the engine knows of the components that a file may use. */
export interface ComponentCatalogue {
  has(name: string): boolean;
  fileOf(name: string): string | undefined;
  /** Why there is no component of this name, and what might have been meant. */
  explainMissing(name: string): string;
}

/** What the engine does for the `<Markdown>` of one file. Each method may throw a `Failure`. */
export interface MarkdownCompiler {
  read(path: string): string;
  check(settings: Pick<MarkdownRequest, 'extras' | 'configs'>): void;
  convert(request: MarkdownRequest): string;
}

/** What is known of a file before its tree is analysed. */
export interface File {
  readonly role: Role;
  readonly components: ComponentCatalogue;
  readonly markdown: MarkdownCompiler;
  /** What `@/` stands for. */
  readonly base: string;
  readonly scoping: Scoping | undefined;
  readonly dialect: Dialect;
  /** The tags that would be phml's anywhere else, and are the browser's here. */
  readonly natives: ReadonlySet<Element>;
  /** Whether it is a document that leaves out `<html>`, as HTML allows. */
  readonly omitsHtmlTag: boolean;
  /** Whether its Python may bind the name of this tag, which may then be a function. */
  mayBind(tag: string): boolean;
}

/** What is gathered over a whole file. */
export interface Findings {
  /** The statements of its `<python>` blocks, each with the names that loops and `@let` bind around its block. */
  readonly statements: Map<Statement, readonly string[]>;
  readonly reads: Set<string>;
  readonly python: Reading[];
  /** Most pieces of Python read the same few names, and a set is large. */
  readonly nameSets: Map<string, ReadonlySet<string>>;
  readonly slotPlaces: SlotPlace[];
  /** The `{{ }}` of its CDATA and conditional comments. */
  readonly inSections: Code[];
}

interface Surroundings extends SlotPlace {
  /** The names that loops and `@let` bind here. */
  readonly locals: readonly string[];
  /** The lower-case name of the enclosing element, up to the nearest fill. */
  readonly parent?: string;
  readonly isXml?: boolean;
  /** Whether a `<template id>` is around it. */
  readonly isInClientTemplate?: boolean;
}

/** Analyses a run of siblings. `isFollowedByEndTag` says that an ordinary end tag, or nothing, comes after them. */
export type AnalyseSiblings = (nodes: readonly Node[], analysis: Analysis, isFollowedByEndTag?: boolean) => Content[];

/** The analysis of a file, at one place in its tree. */
export class Analysis {
  constructor(
    readonly source: Source,
    readonly file: File,
    readonly findings: Findings,
    private readonly analyseSiblings: AnalyseSiblings,
    readonly surroundings: Surroundings = { locals: [], isPreformatted: false, forwardedTo: [] },
  ) {}

  within(changes: Partial<Surroundings>): Analysis {
    const surroundings = { ...this.surroundings, ...changes };
    return new Analysis(this.source, this.file, this.findings, this.analyseSiblings, surroundings);
  }

  binding(names: readonly string[]): Analysis {
    return this.within({ locals: [...this.surroundings.locals, ...names] });
  }

  content(nodes: readonly Node[], isFollowedByEndTag = false): Content[] {
    return this.analyseSiblings(nodes, this, isFollowedByEndTag);
  }

  expression(attribute: Attribute, use: Reading['use'], unseen?: readonly string[]): Expression {
    return this.reading(parseExpression(valueCode(this.source, attribute)), use, unseen);
  }

  code(interpolation: Interpolation): Code {
    const prelude = interpolatedCode(this.source, interpolation).map((statement) => this.reading(statement, 'output'));
    const result = prelude.pop();
    if (result && givesValue(result)) return { start: result.start, prelude, result };
    const reason = 'the Python between these braces must end with an expression or an assignment';
    throw this.error(result ?? interpolation, 'PYTHON_SYNTAX', reason);
  }

  /** Notes the top-level names that some Python reads. */
  reading<Python extends PythonNode>(
    python: Python,
    use: Reading['use'] = 'other',
    unseen: readonly string[] = [],
  ): Python {
    const { locals } = this.surroundings;
    const free = [...freeNames([python])].filter((name) => !locals.includes(name));
    const names = this.findings.nameSets.get(String(free)) ?? new Set(free);
    this.findings.nameSets.set(String(free), names);
    for (const name of names) this.findings.reads.add(name);
    this.findings.python.push({ node: python, use, names, locals, unseen });
    return python;
  }

  error({ start }: { readonly start: number }, code: ErrorCode, reason: string): PhmlError {
    return errorAt(this.source, start, code, reason);
  }
}
