// JavaScript's `Intl`, for Python to call. It refuses what JavaScript would turn into a wrong page in silence.
import { Instance, PyType } from '../python/model/object.js';
import { ServiceClass } from './service.js';

const intlType = new PyType('Intl');
// Every render shares it, so it takes no attributes.
intlType.givesDict = false;

for (const name of Object.getOwnPropertyNames(Intl)) {
  const member = Reflect.get(Intl, name);
  intlType.members.set(name, member.supportedLocalesOf ? new ServiceClass(member) : member);
}

export const intl = new Instance(intlType);
intl.toJs = () => Intl;
