import { errorAt, type PhmlError } from '../errors/phml-error.js';
import { escapeAttribute } from '../runtime/html/escape.js';
import type { Config, Feed } from './config/index.js';
import type { Page } from './nav.js';
import type { PageFile } from './page-file.js';
import type { Entry } from './routes.js';

export interface Listed {
  readonly entry: Entry;
  readonly file: PageFile;
  readonly page: Page;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
/** https://www.w3.org/TR/xml/#charsets */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** https://www.sitemaps.org/protocol.html */
export function sitemapOf({ origin, sitemap }: Config, pages: readonly Listed[]): string {
  const urls = within(sitemap, pages).map(({ page }) => `<url>${element('loc', origin + page.url)}</url>`);
  return [DECLARATION, '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">', ...urls, '</urlset>\n'].join(
    '\n',
  );
}

/** https://www.rssboard.org/rss-specification */
export function rssOf({ name, description, origin, root, rss }: Config, pages: readonly Listed[]): string {
  const candidates = within(rss, pages).map((listed) => ({ ...listed, date: dateOf(listed) }));
  const dated = candidates.filter(({ date }) => date).sort((a, b) => Number(b.date) - Number(a.date));
  const items = (dated.length > 0 ? dated : candidates.filter(({ entry }) => entry.kind === 'markdown')).map(
    ({ page, date }) => {
      const fields = [
        element('title', page.title),
        element('link', origin + page.url),
        element('guid', origin + page.url),
        element('pubDate', date?.toUTCString()),
        element(
          'description',
          page.meta.description == null ? undefined : escapeAttribute(String(page.meta.description)),
        ),
      ];
      return `<item>${fields.join('')}</item>`;
    },
  );
  const channel = [
    element('title', name),
    element('link', origin + root),
    element('description', description || name),
    element('language', rss?.language),
  ];
  return [DECLARATION, '<rss version="2.0"><channel>', channel.join(''), ...items, '</channel></rss>\n'].join('\n');
}

function within(feed: Feed | undefined, pages: readonly Listed[]): Listed[] {
  return pages.filter(({ entry }) => isInFeed(entry, feed));
}

function isInFeed({ path }: Entry, feed: Feed | undefined): boolean {
  return feed?.paths.some((prefix) => path.startsWith(prefix)) ?? false;
}

/** A time with no zone is in UTC, so that a build is the same on every machine. */
function dateOf({ page }: Listed): Date | undefined {
  if (page.meta.date == null) return undefined;
  const [, day = '', time = '00:00', zone = 'Z'] = DATE.exec(String(page.meta.date)) ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  // JavaScript reads 30 February as a day in March.
  return !Number.isNaN(Number(date)) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}

/** A warning, for a page that the feed cannot place in time. */
export function unreadableDate({ rss }: Config, listed: Listed): PhmlError | undefined {
  if (!isInFeed(listed.entry, rss) || listed.page.meta.date == null || dateOf(listed)) return undefined;
  const { source } = listed.file;
  const reason = 'for the RSS feed, date must be a real one, written as 2025-03-31 or 2025-03-31T09:00+02:00';
  return errorAt(source, Math.max(0, source.text.search(/\bdate\s*[:=]/)), 'INVALID_PAGE', reason);
}

function element(name: string, text: string | undefined): string {
  return text === undefined ? '' : `<${name}>${escapeAttribute(text.replace(NOT_XML, ''))}</${name}>`;
}
