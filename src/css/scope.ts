import { type AtRule, type Container, CssSyntaxError, type Node, parse, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { errorAt } from '../errors/phml-error.js';
import type { Source } from '../errors/source.js';
import { reserveToRead } from '../heap.js';
import type { Span } from '../markup/tree.js';
import { isKeyframes, renameKeyframes } from './keyframes.js';
import { type Mark, type Nesting, scopeSelectors } from './selectors.js';

type Fail = (offset: number | undefined, reason: string) => Error;

/** A file's scoped style sheets, made to match only the elements that `mark` allows. Its keyframes get `suffix`. */
export function scopeSheets(source: Source, sheets: readonly Span[], mark: Mark, suffix: string): string[] {
  const roots = sheets.map(({ start, end }) => {
    const fail: Fail = (offset = 0, reason) => errorAt(source, start + offset, 'CSS_SYNTAX', reason);
    const css = source.text.slice(start, end);
    reserveToRead('css', css, source);
    const root = parseSheet(css, fail);
    scopeRules(root, mark, 'top', fail);
    return root;
  });
  renameKeyframes(roots, suffix);
  return roots.map(String);
}

function parseSheet(css: string, fail: Fail): Root {
  try {
    // `map` keeps postcss from reading the file that a source map comment names.
    return parse(css, { map: { prev: false } });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    throw fail(error.input?.offset, `invalid CSS: ${error.reason.toLowerCase()}`);
  }
}

function scopeRules(container: Container, mark: Mark, nesting: Nesting, fail: Fail): void {
  for (const node of container.nodes ?? []) {
    if (node.type === 'rule') {
      const scoped = within(node, fail, () => scopeSelectors(node.selector, mark, nesting));
      node.selector = scoped.selectors;
      scopeRules(node, mark, scoped.nesting, fail);
    } else if (node.type === 'atrule' && node.name.toLowerCase() === 'import') {
      throw fail(
        node.source?.start?.offset,
        'what @import loads cannot be scoped: move it to a <style> without scoped',
      );
    } else if (node.type === 'atrule' && node.name.toLowerCase() === 'scope') {
      const inner = within(node, fail, () => scopeRoots(node, mark, nesting));
      scopeRules(node, mark, inner, fail);
    } else if (node.type === 'atrule' && !isKeyframes(node)) scopeRules(node, mark, nesting, fail);
  }
}

/** In `@scope (.card)`, both `&` and bare declarations style the cards, so they must be the file's own. */
function scopeRoots(rule: AtRule, mark: Mark, nesting: Nesting): Nesting {
  const [roots] = parseValue(rule.params).nodes;
  if (roots?.type !== 'function' || roots.value !== '') return nesting;
  const scoped = scopeSelectors(rule.params.slice(1, roots.sourceEndIndex - 1), mark, nesting);
  rule.params = `(${scoped.selectors})${rule.params.slice(roots.sourceEndIndex)}`;
  return scoped.nesting;
}

function within<Result>(node: Node, fail: Fail, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof RangeError || !(error instanceof Error)) throw error;
    throw fail(node.source?.start?.offset, `invalid selector: ${error.message}`);
  }
}
