import type { ServerResponse } from 'node:http';
import send from 'send';

/** Sends a file that the caller has found to be the site's, with its type, validators and ranges. */
export function sendFile(response: ServerResponse, file: string): void {
  // Koa starts each response as a 404.
  response.statusCode = 200;
  send(response.req, encodeURIComponent(file), { dotfiles: 'allow', index: false }).pipe(response);
}
