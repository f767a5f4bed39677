import { type ServerResponse, STATUS_CODES } from 'node:http';
import send from 'send';
import { sendReply, textReply } from './reply.js';
import { alreadyAnswered, cut } from './response.js';

/**
 * Sends a file that the caller has found to be the site's, with its type, validators and ranges.
 * `report` gets an error that it is too late to answer with.
 */
export function sendFile(response: ServerResponse, file: string, report: (error: Error) => void): void {
  // Koa starts each response as a 404.
  if (!response.headersSent) response.statusCode = 200;
  let isOurs = false;
  send(response.req, encodeURIComponent(file), { dotfiles: 'allow', index: false })
    .once('headers', () => {
      isOurs = true;
    })
    // Left to itself, `send` answers an error even after the headers have gone, and that ends the process.
    .once('error', (error) => {
      if (!response.headersSent) return refuse(response, error);
      if (isOurs) cut(response, error);
      report(isOurs ? error : alreadyAnswered());
    })
    .pipe(response);
}

function refuse(response: ServerResponse, error: { status: number; headers?: Record<string, string> }): void {
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  sendReply(response, textReply(error.status, STATUS_CODES[error.status] ?? 'Error', error.headers));
}
