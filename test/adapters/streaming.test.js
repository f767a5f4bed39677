import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { PassThrough, pipeline } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { createBrotliDecompress, createGunzip } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith } from '../support/views.js';
import { FRAMEWORKS } from './frameworks.js';

const DECODERS = { identity: () => new PassThrough(), gzip: createGunzip, br: createBrotliDecompress };

/** A view waits at `await gate.wait()` until the test opens the gate or fails it. */
function gate() {
  const gate = {};
  const opened = new Promise((open, fail) => Object.assign(gate, { open, fail }));
  gate.reached = new Promise((reach) => {
    gate.wait = () => {
      reach();
      return opened;
    };
  });
  return gate;
}

/** Reads on until `length` characters have come, or else to the end. It rejects if the response is cut. */
async function read(body, length = Infinity) {
  let text = '';
  while (text.length < length) {
    const { done, value } = await body.next();
    if (done) break;
    text += value;
  }
  return text;
}

/** Lets all run that needs no more input, so that a test can say what did not happen. */
async function idle() {
  for (let turns = 0; turns < 20; turns++) await turn();
}

describe.each(FRAMEWORKS)('%s', (_, appFor) => {
  describe.each(Object.keys(DECODERS))('streaming as %s', (encoding) => {
    /** Requests a streamed page. `before` gets the server's response ahead of the render. */
    async function visit(source, locals, { method, before } = {}) {
      const [errors, arrival] = [[], gate()];
      const app = appFor(directoryWith({ 'home.phml': source }), errors, async (response, render) => {
        arrival.open({ response, closed: once(response, 'close').then(idle) });
        await before?.(response);
        return render('home', locals, { stream: true });
      });
      const client = request(await listen(app), { method, headers: { 'Accept-Encoding': encoding } }).end();
      client.on('error', () => {});
      const answered = new Promise((resolve) => client.once('response', resolve));
      const answer = async () => {
        const message = await answered;
        const { statusCode: status, headers } = message;
        const decoded = pipeline(message, DECODERS[headers['content-encoding'] ?? 'identity'](), () => {});
        return { status, headers, body: decoded.setEncoding('utf8')[Symbol.asyncIterator]() };
      };
      return { errors, answer, leave: () => client.destroy(), ...(await arrival.wait()) };
    }

    test('sends each part before the next is known', async () => {
      const [a, b] = [gate(), gate()];
      const { answer, closed, errors } = await visit('é{{ await a.wait() }}|{{ await b.wait() }}.', { a, b });
      const { status, headers, body } = await answer();
      expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
      expect(headers['content-encoding'] ?? 'identity').toBe(encoding);
      expect(await read(body, 1)).toBe('é');
      a.open('<a>');
      expect(await read(body, 10)).toBe('&lt;a&gt;|');
      b.open('b');
      expect(await read(body)).toBe('b.');
      await closed;
      expect(errors).toEqual([]);
    });

    test.each(['', 'whole'])('sends the page %j, which never waits', async (source) => {
      const { status, body } = await (await visit(source)).answer();
      expect([status, await read(body)]).toEqual([200, source]);
    });

    test('keeps a status and a type that are already set', async () => {
      const before = (response) => {
        response.statusCode = 422;
        response.setHeader('Content-Type', 'text/xml');
      };
      const { status, headers, body } = await (await visit('<feed></feed>', {}, { before })).answer();
      expect([status, headers['content-type'], await read(body)]).toEqual([422, 'text/xml', '<feed></feed>']);
    });

    test('waits for a client that does not read', async () => {
      // Far more than the sockets hold, and random, so that it is so when compressed too.
      const [count, size] = [256, 128 * 1024];
      const row = vi.fn(async () => randomBytes((size / 4) * 3).toString('base64'));
      const { answer, response } = await visit('<For each="_ in range(count)">{{ await row() }}</For>', { count, row });
      const isBlocked = () => response.socket.writableLength > 0 && response.writableNeedDrain;
      for (let last; !(isBlocked() && last === row.mock.calls.length) && !response.writableEnded; await idle()) {
        last = row.mock.calls.length;
      }
      expect(row.mock.calls.length).toBeLessThan(count / 2);
      expect((await read((await answer()).body)).length).toBe(count * size);
    });

    describe('when the client goes away', () => {
      test.each([
        ['before', ''],
        ['after', 'shell'],
      ])('stops %s the first byte', async (_, shell) => {
        const [data, rest] = [gate(), vi.fn()];
        const source = `${shell}{{ await data.wait() }}{{ rest() }}`;
        const { answer, leave, closed, errors } = await visit(source, { data, rest });
        await data.reached;
        if (shell) expect(await read((await answer()).body, shell.length)).toBe(shell);
        leave();
        await closed;
        data.open();
        await idle();
        expect(rest).not.toHaveBeenCalled();
        expect(errors).toEqual([]);
      });

      test('does not start if it has already gone', async () => {
        const [handler, start] = [gate(), vi.fn()];
        const { leave, closed, errors } = await visit('{{ start() }}', { start }, { before: handler.wait });
        leave();
        await closed;
        handler.open();
        await idle();
        expect(start).not.toHaveBeenCalled();
        expect(errors).toEqual([]);
      });
    });

    describe.each(['GET', 'HEAD'])('a failure before the first byte of a %s', (method) => {
      const gone = () => Promise.reject(Object.assign(new Error('gone'), { status: 404 }));

      test.each([
        ['<div>', 'UNBALANCED_TAG', 500],
        ['shell{{ 1 / 0 }}', 'PYTHON_EXCEPTION', 500],
        ['<python>\nawait gone()\n</python>shell', 'JAVASCRIPT_EXCEPTION', 404],
      ])('in %j is an ordinary error', async (source, code, status) => {
        const { answer, closed, errors } = await visit(source, { gone }, { method });
        const answered = await answer();
        expect(answered.status).toBe(status);
        expect(await read(answered.body)).not.toContain('shell');
        await closed;
        expect(errors.map((error) => error.code)).toEqual([code]);
      });
    });

    test('a later failure cuts the response, and is reported once', async () => {
      const [data, cause] = [gate(), new Error('late')];
      const { answer, closed, errors } = await visit('shell\n{{ await data.wait() }}', { data });
      const { body } = await answer();
      expect(await read(body, 6)).toBe('shell\n');
      data.fail(cause);
      await expect(read(body)).rejects.toMatchObject({ code: 'ECONNRESET' });
      await closed;
      expect(errors).toMatchObject([{ code: 'JAVASCRIPT_EXCEPTION', line: 2, cause }]);
    });

    test('a failure right behind the first chunk is reported once', async () => {
      const { closed, errors } = await visit('shell{{ await n }}{{ 1 / 0 }}', { n: Promise.resolve(1) });
      await closed;
      expect(errors.map(({ code }) => code)).toEqual(['PYTHON_EXCEPTION']);
    });

    test('answers HEAD at the first chunk, and renders no further', async () => {
      const [data, rest] = [gate(), vi.fn()];
      const source = 'shell{{ await data.wait() }}{{ rest() }}';
      const { answer, closed, errors } = await visit(source, { data, rest }, { method: 'HEAD' });
      const { status, headers, body } = await answer();
      expect([status, headers['content-type'], await read(body)]).toEqual([200, 'text/html; charset=utf-8', '']);
      expect(headers).not.toHaveProperty('content-length');
      await closed;
      data.open();
      await idle();
      expect(rest).not.toHaveBeenCalled();
      expect(errors).toEqual([]);
    });
  });
});
