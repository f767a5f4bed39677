import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { isIP, isIPv6 } from 'node:net';
import { PhmlError } from '../errors/phml-error.js';
import { type Address, addressOf } from './address.js';
import { sendReply, textReply } from './reply.js';

export interface Where {
  readonly port: number;
  /** Loopback, if it is left out. */
  readonly host?: string | undefined;
}

export type Handler = (response: ServerResponse, address: Address) => void | Promise<void>;

/** Serves `GET` and `HEAD` until the process ends, and gives the origin to open. */
export async function listen(handler: Handler, { port, host }: Where): Promise<string> {
  const server = createServer(async ({ method, url, headers }, response) => {
    try {
      if (host === undefined && !isLocalName(headers.host))
        sendReply(response, textReply(403, 'This server answers only to localhost. Start it with --host for others.'));
      else if (method === 'GET' || method === 'HEAD') await handler(response, addressOf(url));
      else sendReply(response, textReply(405, 'A site answers only GET and HEAD.', { Allow: 'GET, HEAD' }));
    } catch (error) {
      console.error(error);
      if (response.headersSent) response.destroy();
      else sendReply(response, textReply(500, 'The server has failed, and has logged why.'));
    }
  });
  const name = host ?? '127.0.0.1';
  try {
    await once(server.listen(port, name), 'listening');
  } catch (error) {
    throw new PhmlError('CANNOT_LISTEN', explain(Object(error), name, port), [], error);
  }
  return `http://${isIPv6(name) ? `[${name}]` : name}:${Object(server.address()).port}`;
}

/** Any web site can point a name of its own at loopback, and then read what is served there. */
function isLocalName(host = 'localhost'): boolean {
  const name = host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1');
  return isIP(name) !== 0 || /(?:^|\.)localhost$/i.test(name);
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE')
    return `port ${port} is taken on ${host}: stop what uses it, or choose another with --port`;
  if (code === 'EACCES') return `you may not listen on port ${port}: choose one above 1023 with --port`;
  return `cannot listen on ${host}, port ${port}: --host must be an address of this machine (${message})`;
}
