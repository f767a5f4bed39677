import { guard } from '../../rejections.js';
import { define } from '../model/define.js';
import type { Keywords } from '../model/object.js';
import { jsFunctionType } from '../model/types.js';
import { identityOf } from '../protocols/hash.js';
import { HostMethod } from '../protocols/host-members.js';
import { hostCalls } from '../tasks.js';
import { defineField, fromJs, toJs } from './to-js.js';

/** A JavaScript function gets plain values, and keyword arguments as one trailing object. */
export function callHost(callee: CallableFunction, receiver: unknown, args: unknown[], keywords?: Keywords): unknown {
  const plain = args.map(toJs);
  if (keywords?.size) {
    const options = {};
    for (const [name, value] of keywords) defineField(options, name, toJs(value));
    plain.push(options);
  }
  hostCalls.open++;
  try {
    const result: unknown = isClass(callee) ? Reflect.construct(callee, plain) : Reflect.apply(callee, receiver, plain);
    // A view may start two queries, and come to the second `await` only after that one has failed.
    guard(result);
    return fromJs(result);
  } finally {
    hostCalls.open--;
  }
}

const CONVERTERS = new Set<unknown>([String, Number, Boolean, BigInt, Symbol]);

/** Python has no `new`, so calling a class constructs it. Only a class has a read-only `prototype`. */
function isClass(callee: CallableFunction): boolean {
  if (callee.prototype === undefined || CONVERTERS.has(callee)) return false;
  return Object.getOwnPropertyDescriptor(callee, 'prototype')?.writable === false;
}

function asHostMethod(value: unknown): HostMethod | undefined {
  if (typeof value === 'function') return new HostMethod(value, undefined, value.name);
  return value instanceof HostMethod ? value : undefined;
}

define(jsFunctionType, asHostMethod)
  .methods({
    '__call__(*args, **keywords)': (self, args: unknown[], keywords: Keywords) =>
      callHost(self.callable, self.receiver, args, keywords),
    '__eq__(other, /)': (self, other) => self.callable === asHostMethod(other)?.callable,
    '__hash__()': (self) => identityOf(self.callable),
    '__repr__()': (self) => `<JavaScript function ${self.name || '(anonymous)'}>`,
  })
  .getters({ __name__: (self) => self.name });
