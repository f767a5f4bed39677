import { Failure } from '../failure.js';
import type { CPython, Pyodide } from '../imports/finder.js';
import { PyModule } from '../imports/module.js';
import { PyException, PythonError } from '../python/model/exceptions.js';
import { asPythonError, raise } from '../python/objects/raise.js';
import { noteCPythonDecimal } from '../python/tasks.js';
import { AGENT } from './agent/index.js';
import { Common } from './common.js';
import { Decoder } from './decoder.js';
import { Encoder } from './encoder.js';
import { hasChangedSinceLent, kindOf, writeBack } from './loans.js';
import { Registry } from './registry.js';
import { serve } from './services.js';
import { CPythonObject } from './stand-ins.js';
import type { Message } from './wire.js';

interface Surroundings {
  /** The members of phml's own `datetime`. */
  readonly datetime: Readonly<Record<string, unknown>>;
  /** Lets go of the objects that `WeakRef`s keep until the current job ends. */
  endJob(): void;
}

/** The agent has a namespace of its own, so that Pyodide's globals stay as they were. */
const START = 'lambda source, *args: exec(source, scope := {"__name__": "__main__"}) or scope["start"](*args)';

/** A stack overflow inside WebAssembly ends Pyodide for good. Passing this many arguments overflows here instead. */
const HEADROOM: readonly number[] = Array.from({ length: 12_000 }, () => 0);

const bridges = new WeakMap<Pyodide, Bridge>();

/** Every engine that is given one Pyodide shares one bridge, so an object has the same stand-in in all of them. */
export function connect(pyodide: Pyodide, surroundings: Surroundings): CPython {
  const bridge = bridges.get(pyodide) ?? new Bridge(pyodide, surroundings);
  bridges.set(pyodide, bridge);
  return bridge;
}

class Bridge implements CPython {
  readonly #registry: Registry;
  readonly #common: Common;
  readonly #decoder: Decoder;
  readonly #send: (text: string) => string;
  #depth = 0;
  /** A failure in a callback that no `except` may hide, such as a limit. It is thrown once CPython has unwound. */
  #failure: Failure | undefined;

  constructor(pyodide: Pyodide, { datetime, endJob }: Surroundings) {
    this.#registry = new Registry(endJob);
    this.#common = new Common(datetime);
    this.#decoder = new Decoder((operation, ...args) => this.#ask(operation, args), this.#registry, this.#common);
    const names = [...this.#common.values.keys()].join(' ');
    const receive = invoke(pyodide.runPython(START), AGENT, names, (text: string) => this.#answer(text));
    this.#send = (text) => String(invoke(receive, text));
  }

  import(name: string): unknown {
    const module = this.#ask('import', [name]);
    if (name === 'decimal' && module instanceof PyModule) noteCPythonDecimal(module);
    return module;
  }

  #ask(operation: string, args: unknown[]): unknown {
    Reflect.apply(ignore, undefined, HEADROOM);
    if (this.#depth === 0)
      this.#registry.tidy((handles) => JSON.parse(this.#send(JSON.stringify(['sweep', handles, []]))));
    this.#depth++;
    try {
      for (const arg of args) if (arg instanceof CPythonObject) this.#refresh(arg, args[1] === '__next__');
      const result = this.#exchange(operation, args);
      if (operation === 'call' && result instanceof CPythonObject && result.borrowed.length === 0) {
        result.borrowed = args.filter((arg): arg is object => kindOf(arg) !== undefined && this.#isOurs(arg));
      }
      return result;
    } finally {
      this.#depth--;
    }
  }

  #isOurs(container: unknown): boolean {
    return this.#registry.handleOf(Object(container)) === undefined;
  }

  /** An iterator is brought up to date only before its first step, or a loop over it would be quadratic. */
  #refresh(object: CPythonObject, isStep: boolean): void {
    const changed = object.borrowed.filter(hasChangedSinceLent);
    if (isStep) object.borrowed = [];
    if (changed.length > 0) this.#exchange('refresh', changed);
  }

  #exchange(operation: string, args: unknown[]): unknown {
    const reply = this.#send(this.#write(operation, args));
    const failure = this.#failure;
    this.#failure = undefined;
    // The reply is read in any case, for the handles and the changes in it.
    const [outcome, [result]] = this.#read(reply);
    if (failure) throw failure;
    if (outcome === 'raises') throw raiseAgain(result);
    return result;
  }

  /** A request from CPython. Nothing may be thrown through its frames. */
  #answer(request: string): string {
    try {
      try {
        const [operation, args] = this.#read(request);
        if (this.#failure) throw this.#failure;
        return this.#write('returns', [serve(operation, args, this.#common)]);
      } catch (thrown) {
        const failure = asPythonError(thrown);
        if (failure instanceof PythonError) return this.#write('raises', [failure.exception]);
        throw failure;
      }
    } catch (thrown) {
      this.#failure = asPythonError(thrown);
      return '["abandons", [], []]';
    }
  }

  #write(head: string, values: unknown[]): string {
    const message: Message = [head, new Encoder(this.#registry, this.#common).all(values), []];
    const text = JSON.stringify(message);
    this.#registry.noteText(text.length);
    return text;
  }

  #read(text: string): [head: string, values: unknown[]] {
    this.#registry.noteText(text.length);
    const [head, wires, changes]: Message = JSON.parse(text);
    const values = this.#decoder.all(wires);
    for (const [ticket, items] of changes) writeBack(this.#decoder.guest(ticket), this.#decoder.all(items));
    return [head, values];
  }
}

/** An exception that a callback raised keeps the places that it has passed. */
function raiseAgain(exception: unknown): PythonError {
  return (exception instanceof PyException && exception.carrier) || raise(exception);
}

function invoke(callable: unknown, ...args: unknown[]): unknown {
  if (typeof callable === 'function') return callable(...args);
  throw new Failure('INVALID_OPTION', 'the option "cpython" is not what `await loadPyodide()` gives');
}

function ignore(): void {}
