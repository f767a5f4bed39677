// The pages that phml itself shows. Styles are inline, as a notice may land in the middle of any page.

import { descriptionOf, PhmlError } from '../errors/phml-error.js';
import type { PhmlWarning } from '../errors/warning.js';
import { escapeAttribute } from '../runtime/html/escape.js';

/** Marks a notice, for live reload's script to style where a Content Security Policy blocks inline styles. */
export const NOTICE = 'data-phml-notice';

const STYLES = {
  sheet:
    'position:fixed;inset:0;z-index:2147483647;overflow:auto;padding:8vh max(1.25rem,50vw - 30rem);background:#1b1a1f;color:#eceaf0;font:1rem/1.5 system-ui,sans-serif',
  label: 'color:#ff9188;font:600 .8rem/1.5 ui-monospace,monospace;letter-spacing:.06em',
  heading: 'margin:.5rem 0 1.5rem;font-size:1.25rem;font-weight:600;white-space:pre-wrap;overflow-wrap:anywhere',
  excerpt:
    'margin:0 0 1.5rem;padding:1rem;overflow:auto;border-left:3px solid #ff9188;background:#27252d;font:.9rem/1.5 ui-monospace,monospace;white-space:pre',
  place: 'margin-bottom:1rem;font:600 1rem/1.5 ui-monospace,monospace;overflow-wrap:anywhere',
  panel:
    'position:fixed;right:1rem;bottom:1rem;z-index:2147483647;box-sizing:border-box;max-width:min(38rem,100vw - 2rem);max-height:40vh;overflow:auto;padding:.6rem 1rem;border-left:3px solid #ffd479;background:#1b1a1f;color:#eceaf0;font:.9rem/1.5 system-ui,sans-serif',
  summary: 'color:#ffd479;font-weight:600;cursor:pointer',
  warningPlace: 'margin-top:.6rem;color:#a6a2b0;font:.8rem/1.5 ui-monospace,monospace;overflow-wrap:anywhere',
  warning: 'overflow-wrap:anywhere',
  footer: 'color:#a6a2b0;overflow-wrap:anywhere',
};

export function noticePage(title: string, body: string): string {
  const head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
  return `<!DOCTYPE html><html lang="en"><head>${head}<title>${title}</title></head><body>${body}</body></html>\n`;
}

export function errorNotice(error: unknown): string {
  const [reason = '', ...rest] = textOf(error).split('\n\n');
  if (!(error instanceof PhmlError)) return notice('ERROR', '', reason, rest.join('\n\n'));
  const place = error.file === undefined ? '' : `${error.file}:${error.line}:${error.column}`;
  return notice(error.code, place, place ? reason.replace(`${place}: `, '') : reason, rest.join('\n\n'));
}

function textOf(error: unknown): string {
  if (error instanceof PhmlError) return descriptionOf(error);
  return error instanceof Error ? error.message : String(error);
}

/** A panel in a corner of the page, which folds away. */
export function warningsNotice(warnings: readonly PhmlWarning[]): string {
  if (warnings.length === 0) return '';
  const items = warnings.map(
    ({ code, message, file, line, column }) =>
      part('div', STYLES.warningPlace, `${file}:${line}:${column} ${code}`) + part('div', STYLES.warning, message),
  );
  const summary = part(
    'summary',
    STYLES.summary,
    `phml: ${warnings.length} warning${warnings.length === 1 ? '' : 's'}`,
  );
  return `<details open role="status" ${NOTICE} style="all:initial;${STYLES.panel}">${summary}${items.join('')}</details>`;
}

export function notFoundPage(path: string): string {
  const hint = 'To answer with a page of your own, add 404.phml or 404.md to the pages.';
  return noticePage('Not found', notice('404', '', `There is nothing at ${path}`, '', hint));
}

function part(tag: string, style: string, text: string): string {
  return text && `<${tag} style="all:revert;${style}">${escapeAttribute(text)}</${tag}>`;
}

function notice(label: string, place: string, heading: string, excerpt: string, footer = ''): string {
  const parts = [
    part('div', STYLES.place, place),
    part('div', STYLES.label, label),
    part('h1', STYLES.heading, heading),
    part('pre', STYLES.excerpt, excerpt),
    part('div', STYLES.footer, footer),
  ];
  return `<div role="alert" ${NOTICE} style="all:initial;${STYLES.sheet}">${parts.join('')}</div>`;
}
