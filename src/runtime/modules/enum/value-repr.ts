import { typeOf } from '../../python/model/types.js';
import { callMember } from '../../python/protocols/call.js';
import { repr, str } from '../../python/protocols/text.js';
import { declaredFields } from '../dataclasses/field.js';
import { describeFields } from '../dataclasses/methods.js';
import { optionsOf } from '../dataclasses/options.js';
import { valueIn } from './roster.js';
import { Enum } from './types.js';

/** A member's value as its repr shows it: by the `__repr__` of the mixed-in class, or by the fields of a dataclass. */
export function valueRepr(member: unknown): string {
  const value = valueIn(member);
  const shower = typeOf(member).mro.find((base) => !base.isSubtypeOf(Enum) && base.members.has('__repr__'));
  if (!shower || shower.bases.length === 0) return repr(value);
  const fields = optionsOf.get(shower)?.repr && declaredFields(shower);
  return fields ? describeFields(value, fields) : str(callMember(shower.members.get('__repr__'), value, []));
}
