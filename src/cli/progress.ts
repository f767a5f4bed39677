/** Shows how far a build is: in place on a terminal, and else as a line a second, which a log can bear. */
export class Progress {
  readonly #interval = process.stderr.isTTY ? 50 : 1000;
  #shownAt = performance.now();

  readonly update = ({ done, total, url }: { done: number; total: number; url: string }): void => {
    if (performance.now() - this.#shownAt < this.#interval) return;
    this.#shownAt = performance.now();
    const line = `${done}/${total} ${url}`;
    this.clear();
    process.stderr.write(process.stderr.isTTY ? line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
  };

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
