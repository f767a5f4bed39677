import { isRaised, pythonError, RuntimeError, StopIteration } from '../../../python/model/exceptions.js';
import { GeneratorExit } from '../../../python/objects/exceptions.js';
import { callMethod } from '../../../python/statements/calls.js';
import { defineMixin } from '../../library-class.js';
import { abstractClass, structural } from './classes.js';

export const Hashable = structural(abstractClass('Hashable'), ['__hash__']);
export const Callable = structural(abstractClass('Callable'), ['__call__']);
export const Sized = structural(abstractClass('Sized'), ['__len__']);
export const Container = structural(abstractClass('Container'), ['__contains__']);
export const Iterable = structural(abstractClass('Iterable'), ['__iter__']);
export const Reversible = structural(abstractClass('Reversible', Iterable), ['__reversed__']);
export const Collection = structural(abstractClass('Collection', Sized, Iterable, Container), []);
export const Awaitable = structural(abstractClass('Awaitable'), ['__await__']);
export const Coroutine = structural(abstractClass('Coroutine', Awaitable), ['send', 'throw'], ['close']);
export const AsyncIterable = structural(abstractClass('AsyncIterable'), ['__aiter__']);

export const Iterator = abstractClass('Iterator', Iterable);
defineMixin(Iterator).methods({ '__iter__()': (self) => self });
structural(Iterator, ['__next__'], ['__iter__']);

export const Generator = abstractClass('Generator', Iterator);
defineMixin(Generator).methods({
  '__next__()': (self) => callMethod(self, 'send', [null]),
  'close()': (self) => {
    try {
      callMethod(self, 'throw', [GeneratorExit]);
    } catch (error) {
      if (isRaised(error, GeneratorExit) || isRaised(error, StopIteration)) return;
      throw error;
    }
    throw pythonError(RuntimeError, 'generator ignored GeneratorExit');
  },
});
structural(Generator, ['send', 'throw'], ['__iter__', '__next__', 'close']);

export const AsyncIterator = abstractClass('AsyncIterator', AsyncIterable);
defineMixin(AsyncIterator).methods({ '__aiter__()': (self) => self });
structural(AsyncIterator, ['__anext__'], ['__aiter__']);

export const AsyncGenerator = abstractClass('AsyncGenerator', AsyncIterator);
defineMixin(AsyncGenerator).methods({ '__anext__()': (self) => callMethod(self, 'asend', [null]) });
structural(AsyncGenerator, ['asend', 'athrow'], ['__aiter__', '__anext__', 'aclose']);
