import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

/** The static files, by the path that each is served at. */
export const assets = {
  '/style.css': fileURLToPath(import.meta.resolve('./public/style.css')),
  '/htmx.js': fileURLToPath(import.meta.resolve('htmx.org/dist/htmx.min.js')),
};

export function serve(handler) {
  const server = createServer(handler).listen(Number(process.env.PORT || 3000), '127.0.0.1', () => {
    console.log(`Steep is at http://127.0.0.1:${server.address().port}`);
  });
}
