export interface LiveReloadOptions {
  /** What to watch besides the templates, which it finds itself. Default: `public` in the working directory. */
  readonly watch?: string | readonly string[];
  /** Default: unless `NODE_ENV` is `production`. */
  readonly enabled?: boolean;
}

export interface Closable {
  /** Stops watching and disconnects the browsers. The middleware then does nothing. */
  close(): Promise<void>;
}
