import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { serve } from '../harness/subject.js';

const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
const PATIENCE_MS = 10_000;

/** Requests a second, until the requests or the time run out. Bare sockets, as Node's client is slower than a server. */
async function load({ port, size, connections, requests, milliseconds }) {
  const sockets = Array.from({ length: connections }, () => connect({ host: '127.0.0.1', port, noDelay: true }));
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  const start = performance.now();
  let sent = 0;
  const mayAsk = () => sent < requests && performance.now() - start < milliseconds && ++sent;
  await Promise.all(sockets.map((socket) => converse(socket, size, mayAsk)));
  return (sent * 1000) / (performance.now() - start);
}

/** Sends one request after another. Each answer must be a 200 with a body of `size` bytes. */
function converse(socket, size, mayAsk) {
  return new Promise((resolve, reject) => {
    let head = '';
    let missing = 0;
    const ask = () => {
      if (mayAsk()) return socket.write(REQUEST);
      resolve();
      socket.destroy();
    };
    socket.on('data', (chunk) => {
      if (missing === 0) {
        const earlier = head.length;
        head += chunk.toString('latin1', 0, 1024);
        const end = head.indexOf('\r\n\r\n');
        if (end < 0) return;
        assert(head.startsWith('HTTP/1.1 200') && head.includes(`Content-Length: ${size}\r\n`), head);
        missing = end + 4 + size - earlier;
        head = '';
      }
      missing -= chunk.length;
      if (missing === 0) ask();
    });
    socket.on('error', reject).on('close', () => reject(new Error('the server closed the connection')));
    socket.setTimeout(PATIENCE_MS, () => reject(new Error('the server stopped answering')));
    ask();
  });
}

serve({}, { load });
