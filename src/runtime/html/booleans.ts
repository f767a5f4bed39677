import { htmlTagNames } from 'html-tag-names';

/** https://html.spec.whatwg.org/multipage/indices.html#attributes-3, and those that browsers add for video. */
const BOOLEANS = new Set(
  `allowfullscreen alpha async autofocus autoplay checked controls default defer disabled disablepictureinpicture
  disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open
  playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus shadowrootserializable
  webkitdirectory`.split(/\s+/),
);

/** A custom element may well take a value for these, as in `<x-tabs selected="0">`. */
const ALSO_VALUES = new Set(['alpha', 'controls', 'default', 'loop', 'selected']);

const HTML_ELEMENTS = new Set([...htmlTagNames, '']);

/** `tagName` is empty where it is not known. */
export function isBooleanAttribute(lowerName: string, tagName: string): boolean {
  if (!BOOLEANS.has(lowerName)) return false;
  return tagName.includes('-') ? !ALSO_VALUES.has(lowerName) : HTML_ELEMENTS.has(tagName.toLowerCase());
}

/** For a bound value that joins written ones, among which `disabled=""` is on. */
export function offIfEmpty(value: unknown): unknown {
  return value === '' ? false : value;
}
