import type { PyObject } from './object.js';

/** The context of phml's `decimal`, as far as the runtime knows it. That module loads late. */
export interface TaskContext {
  /** The `.py` file that ran with this context has ended, and every render may now reach it. */
  share(): void;
  /** Makes in the running task's context the changes that the file made to this one. */
  passOn(): void;
}

/**
 * What CPython keeps for each thread and each asyncio task. A render is one task, and so is the top level of a `.py`
 * file, each coroutine that is gathered, and each call from JavaScript.
 */
export class Task {
  decimalContext: TaskContext | undefined;
  /** CPython's own `decimal`, once this task has imported it. */
  cpythonDecimal: PyObject | undefined;
  /** The tasks of the modules whose changes this one has taken over. */
  imported: readonly Task[] | undefined;
  /** The render, or the `.py` file, that this is part of. */
  readonly origin: Task;

  constructor(parent?: Task) {
    this.decimalContext = parent?.decimalContext;
    this.cpythonDecimal = parent?.cpythonDecimal;
    this.imported = parent?.imported;
    this.origin = parent?.origin ?? this;
  }
}
