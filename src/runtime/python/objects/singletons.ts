import { define } from '../model/define.js';
import { typeError } from '../model/exceptions.js';
import { Ellipsis, NotImplemented, type PyObject } from '../model/object.js';
import { noneType } from '../model/types.js';

const only = (singleton: PyObject) => (value: unknown) => (value === singleton ? singleton : undefined);

define(noneType, (value) => (value == null ? null : undefined))
  .construct('', () => null)
  .methods({
    '__repr__()': () => 'None',
    '__bool__()': () => false,
    // CPython's constant, on which the order of a set that holds None depends.
    '__hash__()': () => 0xfca86420,
  });

define(Ellipsis.type, only(Ellipsis))
  .construct('', () => Ellipsis)
  .methods({ '__repr__()': () => 'Ellipsis' });

define(NotImplemented.type, only(NotImplemented))
  .construct('', () => NotImplemented)
  .methods({
    '__repr__()': () => 'NotImplemented',
    '__bool__()': () => {
      throw typeError('NotImplemented should not be used in a boolean context');
    },
  });
