import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse, parseFragment } from 'parse5';
import { Engine, PhmlError } from 'phml';
import { expect, onTestFinished } from 'vitest';

/** A directory that holds `files`, by relative path. It is removed when the running test ends. */
export function directoryWith(files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'phml-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  writeFiles(directory, files);
  return directory;
}

export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(directory, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** `{ card: '…' }` as the files of a views directory. */
export function components(sources) {
  return Object.fromEntries(Object.entries(sources).map(([name, source]) => [`components/${name}.phml`, source]));
}

/** Renders `template` as `page.phml`, or as the view that `view` names, in a directory that also holds `files`. */
export function renderSample({ template, view = 'page', files, data, options, renderOptions }) {
  const views = directoryWith({ ...files, [`${view}.phml`]: template });
  return new Engine({ views, ...options }).render(view, data, renderOptions);
}

/** The PhmlError that `action` throws or rejects with. Any other outcome fails the test. */
export async function failureOf(action) {
  let result;
  try {
    result = await action();
  } catch (error) {
    if (error instanceof PhmlError) return error;
    throw error;
  }
  return expect.unreachable(`expected a PhmlError, but got ${JSON.stringify(result)}`);
}

/** What a browser makes of some HTML, as plain data. Text is a string, in which whitespace counts. */
export function domOf(html) {
  return childrenOf(/^\s*<(?:!doctype|html)/i.test(html) ? parse(html) : parseFragment(html));
}

function childrenOf(parent) {
  return (parent.content ?? parent).childNodes.map((node) => {
    if (node.nodeName === '#text') return node.value;
    if (!node.tagName) return { [node.nodeName]: node.data ?? node.name };
    const attributes = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]);
    return { tag: node.tagName, attributes: Object.fromEntries(attributes), children: childrenOf(node) };
  });
}

/** The elements of this name that a browser finds, in document order, each with its `attributes` and `text`. */
export function elementsOf(html, tag) {
  return descendants(domOf(html))
    .filter((node) => node.tag === tag)
    .map(({ attributes, children }) => ({
      attributes,
      text: descendants(children)
        .filter((node) => typeof node === 'string')
        .join(''),
    }));
}

function descendants(nodes) {
  return nodes.flatMap((node) => [node, ...descendants(node.children ?? [])]);
}
