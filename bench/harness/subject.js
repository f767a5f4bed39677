/** What the parent asked this process to set up. */
export const task = JSON.parse(process.argv[2]);

/** Tells the parent what setting up found, and then answers its calls until it lets go. */
export function serve(found, methods = {}) {
  if (!process.connected) process.exit();
  process.on('message', async ({ name, parameters }) => process.send(await methods[name](...parameters)));
  process.on('disconnect', () => process.exit());
  process.send(found);
}
