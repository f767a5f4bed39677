// Instances of JavaScript classes that stand for a value, such as a database's id or a date library's date.

import { hashAsInt, hashTuple } from '../collections/hashing.js';
import { dateIn } from '../dates/libraries.js';
import type { Int } from '../model/numbers.js';
import { NotImplemented } from '../model/object.js';
import { isDate } from '../model/realms.js';
import { dateType, isInstance, jsObjectType } from '../model/types.js';
import { attempt, compareRichly } from '../protocols/compare.js';
import { hash, identityOf } from '../protocols/hash.js';
import { answerOf, hasMethod, memberOf } from './shapes.js';
import { toJs } from './to-js.js';

/** The date or the number that Python has for the object, if any. */
function counterpartOf(object: object): unknown {
  const date = dateIn(object);
  if (date) return date;
  const primitive = answerOf(object, 'valueOf');
  return typeof primitive === 'number' || typeof primitive === 'bigint' ? primitive : undefined;
}

function isJsObject(value: unknown): value is object {
  return isInstance(value, jsObjectType);
}

/** One of the two may be of a subclass. */
function areOfOneClass(self: object, other: unknown): boolean {
  const inherits = (heir: object, from: object) =>
    Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(from) ?? from, heir);
  return isJsObject(other) && (inherits(self, other) || inherits(other, self));
}

/** A class may have a `compare` only to sort its instances by. One whose instances are values has a `valueOf` too. */
function isValue(object: object): boolean {
  const root = (value: object): object => (Object.getPrototypeOf(value) ? root(Object.getPrototypeOf(value)) : value);
  return memberOf(object, 'valueOf') !== memberOf(root(object), 'valueOf');
}

/** What to compare in place of two values: the sign from their class's `compare` and zero, or their counterparts. */
function standInsFor(self: object, other: unknown): [left: unknown, right: unknown] | undefined {
  const sign = areOfOneClass(self, other) && answerOf(memberOf(self, 'constructor'), 'compare', self, other);
  if (typeof sign === 'number') return [sign, 0];
  const left = counterpartOf(self);
  const right = isJsObject(other) ? counterpartOf(other) : other;
  if (left === undefined || right === undefined) return undefined;
  // Five metres are not five degrees.
  if (typeof left !== 'object' && typeof right !== 'object' && isJsObject(other) && !areOfOneClass(self, other))
    return undefined;
  return [left, typeof left === 'number' && isDate(right) ? right.getTime() : right];
}

function byStandIns(dunder: string, reflected: string) {
  return (self: object, other: unknown): unknown => {
    const standIns = standInsFor(self, other);
    return standIns ? compareRichly(...standIns, dunder, reflected) : NotImplemented;
  };
}

const haveEqualStandIns = byStandIns('__eq__', '__eq__');

/** Five euros and five dollars have one `valueOf`. Two dates may differ in their locale, and are equal all the same. */
function differInLabel(self: object, other: unknown): boolean {
  if (!isJsObject(other) || dateIn(self) || !areOfOneClass(self, other)) return false;
  return Object.entries(self).some(([name, field]) => typeof field === 'string' && field !== memberOf(other, name));
}

function isEqual(self: object, other: unknown): unknown {
  if (self === other) return true;
  if (other == null) return NotImplemented;
  if (!hasMethod(self, 'equals')) {
    const answer = isValue(self) ? haveEqualStandIns(self, other) : NotImplemented;
    return answer === true ? !differInLabel(self, other) : answer;
  }
  if (answerOf(self, 'equals', toJs(other)) === true) return !lacksPrimaryKey(self);
  // Within its class `equals` has the last word: Luxon's tells two zones apart.
  return areOfOneClass(self, other) ? false : haveEqualStandIns(self, other);
}

/** The string that the object says it equals, as an ObjectId does its hex digits. */
export function equalText(value: unknown): string | undefined {
  const text = isJsObject(value) && hasMethod(value, 'equals') && answerOf(value, 'toString');
  return typeof text === 'string' && answerOf(value, 'equals', text) === true ? text : undefined;
}

/** Equal objects must hash alike, so only what is known to decide equality goes in. With nothing known, all collide. */
function hashOf(self: object): Int {
  const counterpart = counterpartOf(self);
  if (counterpart !== undefined) return hash(counterpart);
  if (!hasMethod(self, 'equals')) return isValue(self) && standInsFor(self, self) ? 0 : identityOf(self);

  // A Mongoose document equals its id.
  const id = memberOf(self, '_id');
  if (id != null && id !== self && answerOf(self, 'equals', id) === true) return hash(equalText(id) ?? keyOf(id));
  const code = answerOf(self, 'hashCode');
  const key = typeof code === 'number' ? code : equalText(self);
  if (key !== undefined) return hash(key);
  if (lacksPrimaryKey(self)) return identityOf(self);
  const primaryKey = primaryKeyOf(self);
  return primaryKey ? hashAsInt(hashTuple(primaryKey.map(keyOf))) : 0;
}

/** A Sequelize row equals those that have its primary key. Undefined for any other object. */
function primaryKeyOf(row: object): unknown[] | undefined {
  const columns = memberOf(memberOf(row, 'constructor'), 'primaryKeyAttributes');
  return Array.isArray(columns) ? columns.map((column) => answerOf(row, 'getDataValue', column)) : undefined;
}

/** To their `equals`, all the rows that are unsaved, grouped or selected without their key are one and the same. */
function lacksPrimaryKey(row: object): boolean {
  const key = primaryKeyOf(row);
  return key !== undefined && (key.length === 0 || key.some((part) => part == null));
}

function keyOf(value: unknown): unknown {
  return typeof value === 'object' ? null : value;
}

/** The time between two dates. Adding is left to the library, which knows the zone. */
function gapBetween(left: unknown, right: unknown): unknown {
  const [later, earlier] = [left, right].map((value) => (isJsObject(value) ? dateIn(value) : value));
  return isInstance(earlier, dateType) && isInstance(later, dateType)
    ? attempt(later, '__sub__', earlier)
    : NotImplemented;
}

export const VALUE_METHODS = {
  '__eq__(other, /)': isEqual,
  '__lt__(other, /)': byStandIns('__lt__', '__gt__'),
  '__le__(other, /)': byStandIns('__le__', '__ge__'),
  '__gt__(other, /)': byStandIns('__gt__', '__lt__'),
  '__ge__(other, /)': byStandIns('__ge__', '__le__'),
  '__hash__()': hashOf,
  '__sub__(other, /)': gapBetween,
  '__rsub__(other, /)': (self: object, other: unknown) => gapBetween(other, self),
};
