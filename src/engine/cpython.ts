import { createContext, Script } from 'node:vm';
import { connect } from '../runtime/cpython/bridge.js';
import type { CPython, Pyodide } from '../runtime/imports/finder.js';
import { members as datetime } from '../runtime/modules/datetime/index.js';

// V8 lets go of what `WeakRef`s keep whenever it has drained a queue of microtasks. This context has an empty queue
// of its own, which is drained after each script, so no other code runs early.
const context = createContext({}, { microtaskMode: 'afterEvaluate' });
const nothing = new Script('');

export function connectCPython(pyodide: Pyodide): CPython {
  return connect(pyodide, { datetime, endJob: () => nothing.runInContext(context) });
}
