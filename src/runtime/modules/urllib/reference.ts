import { checkAuthority, cut } from './authority.js';

/** The parts of a URL, as in RFC 3986. One that is absent is undefined, which differs from being empty. */
export interface Reference {
  readonly scheme?: string;
  readonly netloc?: string;
  readonly path: string;
  readonly query?: string;
  readonly fragment?: string;
}

const schemes = (names: string) => new Set(['', ...names.split(' ')]);
const COMMON = 'ftp http https imap mms prospero rtsp rtsps rtspu sftp shttp';
const RELATIVE = `${COMMON} file gopher nntp svn svn+ssh wais ws wss`;

const SCHEMES_WITH_RELATIVE_URLS = schemes(RELATIVE);
export const SCHEMES_WITH_HOSTS = schemes(`${RELATIVE} git git+ssh itms-services nfs rsync snews telnet`);
export const SCHEMES_WITH_PARAMS = schemes(`${COMMON} hdl sip sips tel`);

/** Drops what browsers ignore: leading controls and spaces, and tabs and line breaks anywhere. */
export const clean = (text: string): string => text.replace(/^[^!-\uffff]+|[\t\n\r]/g, '');

export function parseReference(url: string, allowsFragment: boolean): Reference {
  const text = clean(url);
  const [start = '', scheme, netloc] = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?/i.exec(text) ?? [];
  if (netloc) checkAuthority(netloc);
  const rest = text.slice(start.length);
  const [resource, fragment] = allowsFragment ? cut(rest, '#') : [rest];
  const [path, query] = cut(resource, '?');
  return { scheme: scheme?.toLowerCase(), netloc, path, query, fragment };
}

export function writeReference({ scheme, netloc, path, query, fragment }: Reference): string {
  const marked = (mark: string, part: string | undefined) => (part === undefined ? '' : mark + part);
  // A path that starts with two slashes would be read back as a host.
  const host = netloc ?? (path.startsWith('//') ? '' : undefined);
  const slash = host !== undefined && /^[^/]/.test(path) ? '/' : '';
  return (scheme ? `${scheme}:` : '') + marked('//', host) + slash + path + marked('?', query) + marked('#', fragment);
}

/** RFC 3986, section 5.2, in the lenient form that lets a reference repeat the scheme of its base. */
export function resolve(baseUrl: string, url: string, allowsFragment: boolean): string {
  const base = parseReference(baseUrl, allowsFragment);
  const target = parseReference(url, allowsFragment);
  const { scheme, netloc } = base;
  if ((target.scheme ?? scheme) !== scheme || !SCHEMES_WITH_RELATIVE_URLS.has(scheme ?? '')) return url;
  if (target.netloc) return writeReference({ ...target, scheme });
  if (target.path) return writeReference({ ...target, scheme, netloc, path: mergePaths(base.path, target.path) });
  if (target.query !== undefined) return writeReference({ ...target, scheme, netloc, path: base.path });
  return writeReference({ ...base, fragment: target.fragment ?? base.fragment });
}

function mergePaths(base: string, path: string): string {
  const directory = base === '' ? '/' : base.slice(0, base.lastIndexOf('/') + 1);
  const segments = (path.startsWith('/') ? path : (directory + path).replace(/\/+/g, '/')).split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) ?? '')) kept.push('');
  return kept.join('/') || '/';
}
