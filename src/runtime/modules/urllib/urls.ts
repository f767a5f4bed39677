import { unsupported } from '../../failure.js';
import { define } from '../../python/model/define.js';
import type { PyType } from '../../python/model/object.js';
import { isInstance, typeName } from '../../python/model/types.js';
import { getAttribute } from '../../python/protocols/attributes.js';
import { call } from '../../python/protocols/call.js';
import { asStr } from '../../python/protocols/expect.js';
import { unpack } from '../../python/protocols/iteration.js';
import { isTrue } from '../../python/protocols/truth.js';
import { namedTupleType } from '../collections/namedtuple.js';
import { cut, hostnameOf, portOf, splitAuthority } from './authority.js';
import {
  clean,
  parseReference,
  resolve,
  SCHEMES_WITH_HOSTS,
  SCHEMES_WITH_PARAMS,
  writeReference,
} from './reference.js';

function expectUrl(value: unknown): string {
  const text = asStr(value);
  if (text === undefined) throw unsupported(`a URL, or a part of one, of type '${typeName(value)}': pass a str`);
  return text;
}

/** The components of a URL to be put together, in which None is as good as empty. */
function expectComponents(components: unknown, count: number): string[] {
  const parts = unpack(components, count);
  return parts.map((part, index) => (part == null && index > 0 ? '' : expectUrl(part)));
}

function splitParts(url: unknown, usualScheme: unknown = '', allowsFragment: unknown = true) {
  const {
    scheme,
    netloc = '',
    path,
    query = '',
    fragment = '',
  } = parseReference(expectUrl(url), isTrue(allowsFragment));
  return {
    scheme: scheme ?? clean(expectUrl(usualScheme)).replace(/[^!-\uffff]+$/, ''),
    netloc,
    path,
    query,
    fragment,
  };
}

export function splitUrl(...args: Parameters<typeof splitParts>): unknown {
  const { scheme, netloc, path, query, fragment } = splitParts(...args);
  return call(SplitResult, [scheme, netloc, path, query, fragment]);
}

export function parseUrl(...args: Parameters<typeof splitParts>): unknown {
  const { scheme, netloc, path, query, fragment } = splitParts(...args);
  const directory = path.slice(0, path.lastIndexOf('/') + 1);
  const last = path.slice(directory.length);
  const [name, params = ''] = SCHEMES_WITH_PARAMS.has(scheme) ? cut(last, ';') : [last];
  return call(ParseResult, [scheme, netloc, directory + name, params, query, fragment]);
}

/** An empty component is left out, unless it is the host of a scheme that has hosts. */
function assemble([scheme, netloc, path = '', params, query, fragment]: string[]): string {
  const hasEmptyHost = scheme && SCHEMES_WITH_HOSTS.has(scheme) && !/^[^/]/.test(path);
  return writeReference({
    scheme,
    netloc: netloc || (hasEmptyHost ? '' : undefined),
    path: params ? `${path};${params}` : path,
    query: query || undefined,
    fragment: fragment || undefined,
  });
}

export const unsplitUrl = (components: unknown): string =>
  assemble(expectComponents(components, 5).toSpliced(3, 0, ''));
export const unparseUrl = (components: unknown): string => assemble(expectComponents(components, 6));

export function joinUrls(base: unknown, url: unknown, allowsFragment: unknown = true): unknown {
  if (!isTrue(base)) return url;
  return isTrue(url) ? resolve(expectUrl(base), expectUrl(url), isTrue(allowsFragment)) : base;
}

export function removeFragment(value: unknown): unknown {
  const url = expectUrl(value);
  if (!url.includes('#')) return call(DefragResult, [url, '']);
  const { fragment = '', ...rest } = parseReference(url, true);
  return call(DefragResult, [writeReference(rest), fragment]);
}

function restoreFragment(result: unknown): string {
  const [url = '', fragment] = expectComponents(result, 2);
  return fragment ? `${url}#${fragment}` : url;
}

function resultType(name: string, fields: string, toUrl: (result: unknown) => string): PyType {
  const type = namedTupleType(name, fields.split(' '));
  // Every render shares the type, so Python must not be able to change it.
  type.metaclass = undefined;
  const definition = define(type, (value) => (isInstance(value, type) ? value : undefined))
    .constants({ __module__: 'urllib.parse' })
    .methods({
      'geturl()': toUrl,
      'encode(encoding?, errors?)': () => {
        throw unsupported(`${name}.encode()`);
      },
    });
  if (!fields.includes('netloc')) return type;
  const netloc = (self: unknown) => expectUrl(getAttribute(self, 'netloc'));
  definition.getters({
    username: (self) => splitAuthority(netloc(self)).username ?? null,
    password: (self) => splitAuthority(netloc(self)).password ?? null,
    hostname: (self) => hostnameOf(netloc(self)),
    port: (self) => portOf(netloc(self)),
  });
  return type;
}

export const SplitResult = resultType('SplitResult', 'scheme netloc path query fragment', unsplitUrl);
export const ParseResult = resultType('ParseResult', 'scheme netloc path params query fragment', unparseUrl);
export const DefragResult = resultType('DefragResult', 'url fragment', restoreFragment);
