import './bool.js';
import './float.js';
import './int.js';
import { boolType, floatType, intType } from '../model/types.js';
import { numberFunctions } from './functions.js';

export const builtins: Record<string, unknown> = { ...numberFunctions, int: intType, float: floatType, bool: boolType };
