/** A line of V8's stack that has a file. Generated code and Node's own have none. */
const FRAME = /^\s+at (?:async )?(?:[^(\n]*\()?((?:file:\/\/|[a-z]:)?[\\/].*):(\d+:\d+)\)?$/gim;

/** Where JavaScript threw an error: in the app's own code if the stack shows any, or else in a library. */
export function thrownAt(thrown: unknown): string | undefined {
  const home = framesOf(new Error())[0]?.file.replace(/(?<=[\\/])[^\\/]*$/, '');
  const all = framesOf(thrown);
  // Under phml's frames is only what called the render.
  const end = all.findIndex(({ file }) => home !== undefined && file.startsWith(home));
  const frames = end < 0 ? all : all.slice(0, end);
  const frame = frames.find(({ file }) => !file.includes('node_modules')) ?? frames[0];
  return frame && `${pathOf(frame.file)}:${frame.position}`;
}

function framesOf(thrown: unknown): { file: string; position: string }[] {
  try {
    const { stack }: { stack?: unknown } = Object(thrown);
    return Array.from(String(stack).matchAll(FRAME), ([, file = '', position = '']) => ({ file, position }));
  } catch {
    // Anything may be thrown, such as a proxy that refuses to be read.
    return [];
  }
}

function pathOf(file: string): string {
  // A module's URL may have a query, and on Windows has a slash before the drive.
  const path = file.replace(/\?.*/, '');
  return path.startsWith('file://') ? decodeURIComponent(path.replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '')) : path;
}
