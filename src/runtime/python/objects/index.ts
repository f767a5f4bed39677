import './functions.js';
import './iterators.js';
import './os-errors.js';
import './singletons.js';
import './type.js';
import './unicode-errors.js';
import { functions } from '../model/define.js';
import { exceptionTypes, JsError } from '../model/exceptions.js';
import { Ellipsis, NotImplemented, objectType, typeType } from '../model/object.js';
import { absentTypes } from './absent-types.js';
import { aiter, anext } from './async-iteration.js';
import { classMethodType, staticMethodType } from './method-wrappers.js';
import { propertyType } from './property.js';
import { reflection } from './reflection.js';
import { superType } from './super.js';

export const builtins: Record<string, unknown> = {
  object: objectType,
  type: typeType,
  super: superType,
  property: propertyType,
  classmethod: classMethodType,
  staticmethod: staticMethodType,
  NotImplemented,
  Ellipsis,
  JsError,
  ...Object.fromEntries(exceptionTypes),
  ...absentTypes,
  ...reflection,
  ...functions({ 'aiter(async_iterable, /)': aiter, 'anext(async_iterator, default?, /)': anext }),
};
