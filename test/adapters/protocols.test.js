// Without HTTP/1.1's last chunk, only a reset tells a client that a page is not whole.

import { once } from 'node:events';
import { connect, constants, createServer, Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { createConnection } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../support/server.js';
import { directoryWith } from '../support/views.js';
import { FRAMEWORKS } from './frameworks.js';

/** Express runs on HTTP/2 once its request and response inherit from that module's. */
function bridged(app) {
  const { getOwnPropertyDescriptors: own, getPrototypeOf: parent } = Object;
  const rebased = (object, { prototype }) => Object.create(prototype, { ...own(parent(object)), ...own(object) });
  app.request = rebased(app.request, Http2ServerRequest);
  app.response = rebased(app.response, Http2ServerResponse);
  return app;
}

describe.each(FRAMEWORKS)('%s', (_, appFor) => {
  function appWith(locals, before) {
    const [errors, gate] = [[], {}];
    const data = () => new Promise((open, fail) => Object.assign(gate, { open, fail }));
    const views = directoryWith({ 'home.phml': '{{ start() if start else "" }}shell{{ await data() }}' });
    const app = appFor(views, errors, async (response, render) => {
      await before?.(response);
      return render('home', { data, ...locals }, { stream: true });
    });
    return { app, errors, gate };
  }

  async function sessionWith(app) {
    const server = createServer(app.callback?.() ?? bridged(app)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const session = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      session.destroy();
      server.close();
    });
    return session;
  }

  test.each(['identity', 'gzip'])('over HTTP/2 as %s, a late failure resets its stream alone', async (encoding) => {
    const { app, errors, gate } = appWith();
    const session = await sessionWith(app);
    const endOf = async (settle) => {
      const stream = session.request({ ':path': '/', 'accept-encoding': encoding }).on('error', () => {});
      stream.once('data', settle);
      await new Promise((resolve) => stream.once('close', resolve));
      return stream.rstCode;
    };
    expect(await endOf(() => gate.fail(new Error('late')))).toBe(constants.NGHTTP2_INTERNAL_ERROR);
    expect(await endOf(() => gate.open('!'))).toBe(constants.NGHTTP2_NO_ERROR);
    expect(errors).toMatchObject([{ code: 'JAVASCRIPT_EXCEPTION' }]);
  });

  test('over HTTP/2, a view does not start for a client that has gone', async () => {
    const [start, gone] = [vi.fn(), vi.fn()];
    const { app, errors } = appWith({ start }, (response) => {
      stream.close(constants.NGHTTP2_CANCEL);
      return once(response, 'close').then(gone);
    });
    const stream = (await sessionWith(app)).request({ ':path': '/' });
    await vi.waitFor(() => expect(gone).toHaveBeenCalled());
    await sleep(20);
    expect([start.mock.calls, errors]).toEqual([[], []]);
  });

  test('over HTTP/1.0, as from a proxy, a late failure resets the connection', async () => {
    const { app, errors, gate } = appWith();
    const socket = createConnection(new URL(await listen(app)).port, '127.0.0.1');
    socket.on('data', (chunk) => chunk.includes('shell') && gate.fail(new Error('late')));
    socket.write('GET / HTTP/1.0\r\nAccept-Encoding: identity\r\n\r\n');
    await expect(once(socket, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(errors).toMatchObject([{ code: 'JAVASCRIPT_EXCEPTION' }]);
  });
});
