/** Where a request is going, as the browser sees it. All parts are percent-encoded. */
export interface Address {
  /** Where the middleware is mounted, with no slash at the end. */
  readonly prefix: string;
  /** With the prefix. */
  readonly path: string;
  /** Empty, or with its `?`. */
  readonly query: string;
}

/** Express and koa-mount both take the prefix off `url`, and leave `originalUrl` whole. */
export function addressOf(url = '/', originalUrl = url): Address {
  const [, inner = '', query = ''] = /^([^?]*)(.*)$/s.exec(url) ?? [];
  const [whole = ''] = originalUrl.split('?');
  // Anything else has been rewritten by the app. A browser would take a prefix with two slashes for a host.
  const isMounted = /^\/(?![/\\])/.test(whole) && (whole.endsWith(inner) || inner === '/');
  if (!isMounted) return { prefix: '', path: inner, query };
  return { prefix: whole.endsWith(inner) ? whole.slice(0, -inner.length) : whole, path: whole, query };
}
