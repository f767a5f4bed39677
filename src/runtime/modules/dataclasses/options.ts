import type { PyType } from '../../python/model/object.js';

export const DEFAULT_OPTIONS = {
  init: true,
  repr: true,
  eq: true,
  order: false,
  unsafe_hash: false,
  frozen: false,
  match_args: true,
  kw_only: false,
  slots: false,
  weakref_slot: false,
};

export type Options = Readonly<typeof DEFAULT_OPTIONS>;

/** What each class was decorated with. A subclass that was not decorated has none. */
export const optionsOf = new WeakMap<PyType, Options>();
