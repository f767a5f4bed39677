/** Which `Task` code runs in, so that what one render sets never reaches another. */
import { activate, activeAllowance } from './allowance.js';
import type { PyObject } from './model/object.js';
import { Task } from './model/task.js';

export function activeTask(): Task {
  return activeAllowance().task;
}

function runIn<Result>(task: Task, action: () => Result): Result {
  const outer = activate(activeAllowance().sharedWith(task));
  try {
    return action();
  } finally {
    activate(outer);
  }
}

/** For work that goes on beside its caller's. */
export function startTask<Result>(action: () => Result): Result {
  return runIn(new Task(activeTask()), action);
}

/** The task that each module ran in, if it left anything there. */
const moduleTasks = new WeakMap<object, Task>();

/** A module runs once for all renders, so it sees what its package set, and nothing of whoever imports it first. */
export function runModule(module: object, within: object | undefined, body: () => void): void {
  const task = new Task();
  moduleTasks.set(module, task);
  runIn(task, () => {
    noteImport(within);
    body();
  });
  task.decimalContext?.share();
  if (!task.decimalContext && !task.cpythonDecimal) moduleTasks.delete(module);
}

export function noteCPythonDecimal(module: PyObject): void {
  const task = new Task();
  task.cpythonDecimal = module;
  moduleTasks.set(module, task);
}

/** The first time that a render imports a module, it gets what the module set, as if the module had run just now. */
export function noteImport<Module>(module: Module): Module {
  const left = moduleTasks.get(Object(module));
  const task = activeTask();
  if (!left || task.imported?.includes(left)) return module;
  task.imported = [...(task.imported ?? []), left];
  task.cpythonDecimal ??= left.cpythonDecimal;
  left.decimalContext?.passOn();
  return module;
}

/** How many calls from Python into JavaScript have yet to return. */
export const hostCalls = { open: 0 };

/** The task that gave each function to JavaScript. For one that several renders gave, it is an empty one. */
const givers = new WeakMap<PyObject, Task>();

export function noteCallback(callback: PyObject): void {
  const task = activeTask();
  const earlier = givers.get(callback) ?? task;
  givers.set(callback, earlier.origin === task.origin ? task : new Task());
}

/** Outside a call from Python, the active task is merely the one that ran last. */
export function taskForCallback(callback: PyObject): Task {
  return new Task(hostCalls.open > 0 ? activeTask() : givers.get(callback));
}
