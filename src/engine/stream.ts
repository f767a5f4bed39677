import { Readable } from 'node:stream';
import type { Chunks } from '../runtime/stream.js';

type ChunkSource = Pick<Chunks, 'read' | 'cancel'>;

/** A page as a stream of bytes. The view goes on only as it is read, and stops when the stream is destroyed. */
export class PageStream extends Readable {
  #chunks: ChunkSource | undefined;

  /** `open` runs at the first read, so that a bad view is an error of the stream like any other. */
  constructor(private readonly open: () => ChunkSource) {
    // No reading ahead: a view must not run on, and fail, while its first chunk waits for a destination.
    super({ highWaterMark: 0 });
  }

  override _read(): void {
    this.#next().then(
      (chunk) => this.push(chunk),
      (error) => this.destroy(error),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#chunks?.cancel();
    callback(error);
  }

  /** A compressor keeps what it is given until it has enough, unless it is flushed. */
  override pipe<Destination extends NodeJS.WritableStream>(
    destination: Destination,
    options?: { end?: boolean },
  ): Destination {
    super.pipe(destination, options);
    if ('flush' in destination && typeof destination.flush === 'function') {
      const { flush } = destination;
      this.on('data', () => flush.call(destination));
    }
    return destination;
  }

  async #next(): Promise<string | null> {
    this.#chunks ??= this.open();
    return this.#chunks.read();
  }
}
