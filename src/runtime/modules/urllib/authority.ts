import { valueError } from '../../python/model/exceptions.js';
import { repr } from '../../python/protocols/text.js';

/** The parts of a `netloc`. One that is not there is undefined. */
export function splitAuthority(netloc: string) {
  const at = netloc.lastIndexOf('@');
  const [username, password] = at < 0 ? [] : cut(netloc.slice(0, at), ':');
  const [outside, bracketed] = cut(netloc.slice(at + 1), '[');
  const [host, rest] = bracketed === undefined ? cut(outside, ':') : cut(bracketed, ']');
  const port = bracketed === undefined ? rest : cut(rest ?? '', ':')[1];
  return { username, password, host, port };
}

/** What comes before the first `mark`, and what comes after it if there is one. */
export function cut(text: string, mark: string): [before: string, after?: string] {
  const index = text.indexOf(mark);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}

export function hostnameOf(netloc: string): string | null {
  // The zone of an IPv6 address keeps its case.
  return splitAuthority(netloc).host.replace(/^[^%]+/, (name) => name.toLowerCase()) || null;
}

export function portOf(netloc: string): number | null {
  const { port } = splitAuthority(netloc);
  if (!port) return null;
  if (/\D/.test(port)) throw valueError(`Port could not be cast to integer value as ${repr(port)}`);
  if (Number(port) > 0xffff) throw valueError('Port out of range 0-65535');
  return Number(port);
}

export function checkAuthority(netloc: string): void {
  if (netloc.includes('[') !== netloc.includes(']')) throw valueError('Invalid IPv6 URL');
  if (netloc.includes('[')) {
    const hostAndPort = netloc.slice(netloc.lastIndexOf('@') + 1);
    if (!/^(?:[^[]*$|\[[^\]]*(?:$|\](?:$|:)))/.test(hostAndPort)) throw valueError('Invalid IPv6 URL');
    checkBracketedHost(splitAuthority(netloc).host);
  }
  // IDNA normalizes a host name, which must not turn any of it into a delimiter.
  if (/[/?#@:]/.test(netloc.replace(/[@:]/g, '').normalize('NFKC'))) {
    throw valueError(`netloc '${netloc}' contains invalid characters under NFKC normalization`);
  }
}

function checkBracketedHost(host: string): void {
  if (host.startsWith('v')) {
    if (!/^v[\da-fA-F]+\../s.test(host)) throw valueError('IPvFuture address is invalid');
    return;
  }
  const address = /^([\da-f:.]+)(?:%[^%]+)?$/i.exec(host)?.[1];
  if (address && URL.canParse(`http://[${address}]`)) return;
  if (/^[\d.]+$/.test(host) && URL.canParse(`http://[::${host}]`) && host.includes('.')) {
    throw valueError('An IPv4 address cannot be in brackets');
  }
  throw valueError(`${repr(host)} does not appear to be an IPv4 or IPv6 address`);
}
