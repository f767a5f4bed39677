import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { type Options, settle } from '../../engine/options.js';
import { PageStream } from '../../engine/stream.js';
import { OBJECT } from '../../engine/validate.js';
import type { PhmlWarning } from '../../errors/warning.js';
import { escapeAttribute } from '../../runtime/html/escape.js';
import { guardDeeply } from '../../runtime/rejections.js';
import { LISTENER } from '../../runtime/warnings.js';
import { errorNotice, noticePage, warningsNotice } from '../notice.js';
import { HTML, type Reply, sendReply } from '../reply.js';
import { POLICY_HEADERS, scriptNonce } from './policy.js';
import type { Watcher } from './watcher.js';

/** What may come before a script without changing the document. Later, a tag could be text in a comment or a script. */
const PROLOGUE = /^(?:\s|<!--.*?-->|<(?:!doctype|html|head)(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>)*/is;
const DOCUMENT = /<(?:!doctype|html)/i;
/** Ends whatever a page was in the middle of when it failed. */
const WAY_OUT = `"'>--></script></style></textarea></title></select></template></svg></math></table></details>`;
/** What the app has said of the page that it meant to send. */
const PAGE_HEADERS = ['Content-Disposition', 'Content-Encoding', 'ETag', ...POLICY_HEADERS];

/** One request under live reload. It works on what is rendered, so before any compression and any `ETag`. */
export class Visit {
  /** What a render last failed with, for middleware that sees only the outcome. */
  failure: unknown;
  readonly #warnings: PhmlWarning[] = [];

  constructor(
    private readonly response: ServerResponse,
    private readonly scriptUrl: string,
    private readonly watcher: Watcher,
  ) {}

  watch(paths: readonly string[]): Promise<void> {
    return this.watcher.add(paths);
  }

  /** Watches all that an engine with these options reads. A render with `locals` is waiting for it. */
  watchViews(options: Options, locals?: object): Promise<void> {
    guardDeeply(options.globals, locals);
    const { views, components, scopes, markdown } = settle(options);
    return this.watch([...views, ...components, ...scopes, ...markdown.roots]);
  }

  /** The locals, with which a render tells this visit of its warnings. What is no object is left for the engine to refuse. */
  listening(locals: object = {}): object {
    const listener = (warning: PhmlWarning) => this.#warnings.push(warning);
    return OBJECT.accepts(locals) ? { ...locals, [LISTENER]: listener } : locals;
  }

  async noting<Result>(render: Promise<Result>): Promise<Result> {
    try {
      return await render;
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  /** A page with the script and its warnings in it. A part that a script has fetched stays as it is, and so does what is not HTML. */
  withScript(html: string): string {
    return this.#isPage(html) ? this.#inject(html) + this.#takeWarnings() : html;
  }

  /** The same for a stream. A failure after the first chunk is shown over what has been sent. */
  streamWithScript(page: Readable): Readable {
    const chunks = page.setEncoding('utf8')[Symbol.asyncIterator]();
    let hasStarted = false;
    let isPage = false;
    const read = async (): Promise<string | null> => {
      try {
        const { done, value } = await chunks.next();
        if (done) return (isPage && this.#takeWarnings()) || null;
        if (hasStarted) return value;
        hasStarted = true;
        isPage = this.#isPage(value);
        return isPage ? this.#inject(value) : value;
      } catch (error) {
        if (!hasStarted || error !== page.errored || !this.#isHtml || !this.shows(error)) throw error;
        console.error(error);
        return WAY_OUT + errorNotice(error);
      }
    };
    return new PageStream(() => ({ read, cancel: () => page.destroy() }));
  }

  /** Whether a person is there to see it, and it is a fault: a helper's 404 is the app's to answer. */
  shows(error: unknown): boolean {
    return this.#isNavigation && !(Object(error).status < 500);
  }

  /** It has the script, and so goes away once the fault is mended. */
  errorReply(error: unknown): Reply {
    const body = this.#inject(noticePage('Error', errorNotice(error) + this.#takeWarnings()));
    for (const name of PAGE_HEADERS) this.response.removeHeader(name);
    return { status: 500, headers: { 'Content-Type': HTML, 'Cache-Control': 'no-store' }, body };
  }

  /** Logs an error and answers with it, if it is one to show. Says whether it did. */
  report(error: unknown): boolean {
    if (this.response.headersSent || this.response.destroyed || !this.shows(error)) return false;
    console.error(error);
    sendReply(this.response, this.errorReply(error));
    return true;
  }

  #isPage(html: string): boolean {
    return (this.#isNavigation || DOCUMENT.test(prologueOf(html))) && this.#isHtml;
  }

  #takeWarnings(): string {
    return warningsNotice(this.#warnings.splice(0));
  }

  #inject(html: string): string {
    const prologue = prologueOf(html);
    const nonce = scriptNonce(this.response, html);
    const script = `<script async src="${escapeAttribute(this.scriptUrl)}"${nonce ? ` nonce="${nonce}"` : ''}></script>`;
    return prologue + script + html.slice(prologue.length);
  }

  /** Browsers send `Sec-Fetch-Mode` only to HTTPS and to loopback. */
  get #isNavigation(): boolean {
    const { 'sec-fetch-mode': mode, accept = '' } = this.response.req.headers;
    return mode === undefined ? accept.startsWith('text/html,application/xhtml+xml') : mode === 'navigate';
  }

  get #isHtml(): boolean {
    return String(this.response.getHeader('Content-Type') ?? HTML).startsWith('text/html');
  }
}

function prologueOf(html: string): string {
  return PROLOGUE.exec(html)?.[0] ?? '';
}
