import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Address } from '../address.js';
import { sendReply } from '../reply.js';
import { CLIENT } from './client.js';
import { Visit } from './visit.js';
import { Watcher } from './watcher.js';

const SCRIPT = '/__phml/reload.js';
const EVENTS = '/__phml/events';

/** Watches files, and tells the browsers that listen when one has changed. It knows nothing of any framework. */
export class LiveReload {
  readonly #listeners = new Set<ServerResponse>();
  readonly #watcher = new Watcher(() => this.#announce());
  #version = randomUUID();

  constructor(paths: readonly string[]) {
    void this.#watcher.add(paths);
  }

  /** Answers a request for the script or its events, and says whether it was one. */
  serve(response: ServerResponse, { prefix, path }: Address): boolean {
    if (response.req.method !== 'GET') return false;
    if (path === prefix + EVENTS) this.#subscribe(response);
    else if (path === prefix + SCRIPT)
      sendReply(response, { status: 200, headers: { 'Content-Type': 'text/javascript; charset=utf-8' }, body: CLIENT });
    else return false;
    return true;
  }

  /** The version is from before the render, so an edit during it is not missed. */
  visit(response: ServerResponse, { prefix }: Address): Visit {
    return new Visit(response, `${prefix}${SCRIPT}?version=${this.#version}`, this.#watcher);
  }

  close(): Promise<void> {
    for (const listener of this.#listeners) listener.destroy();
    this.#listeners.clear();
    return this.#watcher.close();
  }

  #subscribe(response: ServerResponse): void {
    // `no-transform` keeps a compressor from holding events back, and `X-Accel-Buffering` nginx.
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    response.socket?.unref();
    this.#listeners.add(response);
    response.once('close', () => this.#listeners.delete(response));
    this.#tell(response);
  }

  #announce(): void {
    this.#version = randomUUID();
    for (const listener of this.#listeners) this.#tell(listener);
  }

  #tell(listener: ServerResponse): void {
    // The app's own timeout may have ended it.
    if (!listener.writableEnded) listener.write(`data: ${this.#version}\n\n`);
  }
}
