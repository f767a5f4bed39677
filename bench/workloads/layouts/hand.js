import { escapeHtml } from '../escape.js';

const STYLES = `<style>.masthead[data-part-site0001] { display: flex; gap: 1rem; }
.legal[data-part-site0001] { color: gray; }</style>
<style>.columns[data-part-docs0001] { display: grid; grid-template-columns: 16rem 1fr; }
.contents[data-part-docs0001] { position: sticky; top: 0; }</style>
<style>.callout[data-part-note0001] { border-left: 4px solid teal; }
.heading[data-part-note0001] { font-weight: bold; }</style>`;

export function render({ site, contents, article }) {
  let main = `<h1>${escapeHtml(article.title)}</h1>`;
  for (const section of article.sections) {
    main += `<section id="${escapeHtml(section.id)}"><h2>${escapeHtml(section.heading)}</h2><p>${escapeHtml(section.text)}</p>`;
    if (section.tip) main += callout('Tip', `<p>${escapeHtml(section.tip)}</p>`);
    main += '</section>';
  }
  const head = `<title>${escapeHtml(article.title)} | ${escapeHtml(site.name)}</title><meta name="description" content="${escapeHtml(article.summary)}">`;
  const aside = `<p slot="aside">Updated on ${escapeHtml(article.updated)}</p>`;
  return siteLayout(site, head, docsLayout(contents, main, aside));
}

function siteLayout(site, head, body) {
  const start = `<!DOCTYPE html><html lang="en" data-part-site0001><head><meta charset="utf-8">${head}<link rel="stylesheet" href="/site.css"><link rel="stylesheet" href="/docs.css">${STYLES}</head>`;
  return `${start}<body data-part-site0001><header class="masthead" data-part-site0001><a href="/" data-part-site0001>${escapeHtml(site.name)}</a></header>${body}<footer class="legal" data-part-site0001>${escapeHtml(site.licence)}</footer></body></html>`;
}

function docsLayout(contents, main, aside) {
  let html = '<div class="columns" data-part-docs0001><ul class="contents" data-part-docs0001>';
  for (const link of contents) {
    html += `<li data-part-docs0001><a href="${escapeHtml(link.url)}" data-part-docs0001>${escapeHtml(link.label)}</a></li>`;
  }
  return `${html}</ul><main data-part-docs0001>${main}</main><aside data-part-docs0001>${aside}</aside></div>`;
}

function callout(heading, body) {
  return `<div class="callout" data-part-note0001><p class="heading" data-part-note0001>${escapeHtml(heading)}</p>${body}</div>`;
}
