// What generated code needs for `async def`, `await` and `async for`.
export { makeAsyncGenerator } from './async-generator.js';
export { findAsyncIterator } from './async-iteration.js';
export { awaitable, makeCoroutine } from './awaiting.js';
