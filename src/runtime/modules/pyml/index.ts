import { functions } from '../../python/model/define.js';
import { makeComponent, propsType } from './component.js';
import { pysx } from './macro.js';

export const members: Record<string, unknown> = {
  pysx,
  Props: propsType,
  ...functions({ 'component(function, /)': makeComponent }),
};
