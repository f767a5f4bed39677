import { fork } from 'node:child_process';
import { join } from 'node:path';

/**
 * Runs `use` with a function that starts a file of `subjects` in a process of its own, and then ends them all.
 * Apart, engines share no JIT feedback, no heap and no garbage.
 */
export async function withSubjects(use) {
  const children = [];
  const start = (subject, task) => {
    const child = fork(join(import.meta.dirname, '../subjects', `${subject}.js`), [JSON.stringify(task)], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    const ended = new Promise((resolve) => child.once('exit', resolve));
    children.push({ child, ended });
    const next = () =>
      new Promise((resolve, reject) => {
        child.once('message', resolve);
        ended.then(() => reject(new Error(`${subject} ended without an answer: ${JSON.stringify(task)}`)));
      });
    const ask = (name, ...parameters) => {
      child.send({ name, parameters });
      return next();
    };
    return next().then((first) => ({ ...task, ...first, ask }));
  };
  try {
    return await use(start);
  } finally {
    for (const { child } of children) if (child.connected) child.disconnect();
    await Promise.all(children.map(({ ended }) => ended));
  }
}
