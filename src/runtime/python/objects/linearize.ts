import { typeError } from '../model/exceptions.js';
import type { PyType } from '../model/object.js';

/** The ancestors of a class with these bases, in C3 order: https://docs.python.org/3/howto/mro.html */
export function linearize(bases: readonly PyType[]): PyType[] {
  const duplicate = bases.find((base, index) => bases.indexOf(base) !== index);
  if (duplicate) throw typeError(`duplicate base class ${duplicate.name}`);

  const ancestors: PyType[] = [];
  let orders = [...bases.map((base) => base.mro), bases];
  for (;;) {
    const heads = orders.flatMap((order) => order.slice(0, 1));
    if (heads.length === 0) return ancestors;
    const next = heads.find((head) => orders.every((order) => !order.includes(head, 1)));
    if (!next) {
      const names = [...new Set(heads)].map(({ name }) => name).join(', ');
      throw typeError(`Cannot create a consistent method resolution order (MRO) for bases ${names}`);
    }
    ancestors.push(next);
    orders = orders.map((order) => (order[0] === next ? order.slice(1) : order));
  }
}
