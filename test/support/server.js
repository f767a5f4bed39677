import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';

/** Serves an Express or Koa app on loopback until the running test ends, and gives its address. */
export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Runs a script until the running test ends, and gives the loopback address that it prints. It must give no warning. */
export function launch(script, { cwd, env, args = [] } = {}) {
  const child = spawn(process.execPath, [script, ...args], { cwd, env: { ...process.env, PORT: '0', ...env } });
  const closed = once(child, 'close');
  let output = '';
  onTestFinished(async () => {
    child.kill();
    await closed;
    expect(output).not.toMatch(/: warning [A-Z_]+: /);
  });
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const [address] = output.match(/http:\/\/127\.0\.0\.1:\d+(?=[\s/])/) ?? [];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(() => reject(new Error(`${script} ended without printing an address:\n${output}`)), reject);
  });
}
