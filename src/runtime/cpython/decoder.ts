import { unsupported } from '../failure.js';
import { Dict } from '../python/collections/dict.js';
import { frozensetType, makeSet } from '../python/collections/set.js';
import { makeFloat, makeInt } from '../python/model/numbers.js';
import { objectType, PyType } from '../python/model/object.js';
import { Tuple } from '../python/model/tuple.js';
import { dictType, listType, setType } from '../python/model/types.js';
import { setAttribute } from '../python/protocols/attributes.js';
import { call } from '../python/protocols/call.js';
import { toList } from '../python/protocols/iteration.js';
import { str } from '../python/protocols/text.js';
import { toBytes } from '../python/text/kinds.js';
import { CPythonClass } from './classes.js';
import type { Common } from './common.js';
import type { Registry } from './registry.js';
import { CPythonException, CPythonFunction, CPythonModule, CPythonObject } from './stand-ins.js';
import { makeView } from './views.js';
import { type Ask, type Container, pairsOf, type Tagged, type Wire } from './wire.js';

const CONTAINERS: readonly (readonly [Container, PyType])[] = [
  ['list', listType],
  ['dict', dictType],
  ['set', setType],
];

/** Reads the values in CPython's messages. */
export class Decoder {
  constructor(
    private readonly ask: Ask,
    private readonly registry: Registry,
    private readonly common: Common,
  ) {}

  all(wires: readonly Wire[]): unknown[] {
    return wires.map((wire) => this.#value(wire));
  }

  guest(ticket: number): object {
    const guest = this.registry.guest(ticket);
    if (!guest) throw unsupported('an object that CPython kept only by a weak reference');
    return guest;
  }

  #value(wire: Wire): unknown {
    return typeof wire === 'object' && wire !== null ? this.#tagged(wire) : wire;
  }

  #tagged(wire: Tagged): unknown {
    const { ask, registry, common } = this;
    switch (wire[0]) {
      case 'int':
        return makeInt(wire[1].startsWith('-') ? -BigInt(wire[1].slice(1)) : BigInt(wire[1]));
      case 'float':
        return makeFloat(Number(wire[1]));
      case 'bytes':
        return toBytes(wire[1]);
      case 'named':
        return common.values.get(wire[1]);
      case 'list':
        return this.all(wire[1]);
      case 'tuple':
        return new Tuple(this.all(wire[1]));
      case 'dict':
        return new Dict(pairsOf(this.all(wire[1])));
      case 'set':
        return makeSet(this.all(wire[1]));
      case 'frozenset':
        return call(frozensetType, [this.all(wire[1])]);
      case 'range':
      case 'slice':
        return call(common.values.get(wire[0]), this.all(wire[1]));
      case 'temporal':
        return call(common.values.get(wire[1]), this.all(wire[2]), new Map(wire[3] ? [['fold', 1]] : []));
      case 'error': {
        const error = call(common.values.get(wire[1]), this.all(wire[2]));
        for (const [name, value] of pairsOf(this.all(wire[3]))) setAttribute(error, str(name), value);
        return error;
      }
      case 'guest':
        return this.guest(wire[1]);
      case 'class':
        return registry.standIn(wire[1], () => new CPythonClass(ask, ask('describe', wire[1])));
      case 'module':
        return registry.standIn(wire[1], () => new CPythonModule(ask, wire[2]));
      case 'view': {
        const view: object = registry.standIn(wire[1], () => makeView(wire[2], ask, () => view));
        return view;
      }
      case 'function':
      case 'exception':
      case 'object': {
        // Read even if the stand-in exists, since every handle that is sent must be noted, to be released.
        const [type, native] = this.all([wire[2], wire[3]]);
        return registry.standIn(wire[1], () =>
          this.#instance(wire[0], type instanceof PyType ? type : objectType, native),
        );
      }
    }
  }

  #instance(tag: Tagged[0], type: PyType, native: unknown): object {
    if (tag === 'function') return new CPythonFunction(this.ask, type, str(native));
    if (tag === 'exception') return new CPythonException(this.ask, type, new Tuple(toList(native)));
    const kind = CONTAINERS.find(([, container]) => type.isSubtypeOf(container))?.[0];
    const within = kind ? makeView(kind, this.ask, () => instance) : (native ?? undefined);
    const instance: object = new CPythonObject(this.ask, type, within);
    return instance;
  }
}
