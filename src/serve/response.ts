// What differs between the protocols that a response may travel on.

import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream';

/** Calls back when a response has ended or its client has gone, also if that was earlier. */
export function whenOver(response: ServerResponse, callback: () => void): void {
  // An HTTP/2 response keeps that in its stream, where `finished` does not look.
  if ('stream' in response && Object(response.stream).destroyed) process.nextTick(callback);
  else finished(response, callback);
}

/** Ends a response so that no client can take what it has for the whole. */
export function cut(response: ServerResponse, reason: Error): void {
  const { req, socket } = response;
  // With no error, an HTTP/2 stream closes as a success. In HTTP/1, one would be blamed on the client.
  if (req.httpVersionMajor >= 2) response.destroy(reason);
  else {
    // In HTTP/1.0, which proxies speak, closing is how a whole response ends. Only plain TCP can be reset.
    if (req.httpVersion === '1.0' && socket?.remoteFamily && !('encrypted' in socket)) socket.resetAndDestroy();
    response.destroy();
  }
}

/** It has the code of the error that `res.send` throws, as handlers look for that. */
export function alreadyAnswered(): Error {
  const error = new Error('Cannot send this response: something else has already answered the request');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
