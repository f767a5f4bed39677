import { createServer } from 'node:http';

export function serve(handler) {
  const server = createServer(handler).listen(Number(process.env.PORT || 3000), '127.0.0.1', () => {
    console.log(`Steep is at http://127.0.0.1:${server.address().port}`);
  });
}
