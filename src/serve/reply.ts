import type { ServerResponse } from 'node:http';

export const HTML = 'text/html; charset=utf-8';

/** A whole response that is not a file. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export function htmlReply(status: number, body: string): Reply {
  return { status, headers: { 'Content-Type': HTML }, body };
}

export function textReply(status: number, body: string, headers: Reply['headers'] = {}): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers }, body: `${body}\n` };
}

/** A browser would otherwise remember it for ever, and the next site on this port may have a file there. */
export function redirectTo(location: string): Reply {
  return textReply(301, `Moved to ${location}`, { Location: location, 'Cache-Control': 'no-cache' });
}

export function sendReply(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, { ...headers, 'Content-Length': Buffer.byteLength(body) }).end(body);
}
