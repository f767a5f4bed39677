import { Engine } from 'phml';
import { expect, test } from 'vitest';

test('what other code adds to Object.prototype is neither a variable nor a field', async () => {
  const engine = new Engine();
  const template = '{{ isAdmin, user.isAdmin, user.get("isAdmin"), own.isAdmin }}';
  const locals = { user: {}, own: { isAdmin: 'own' } };
  expect(await engine.renderString(template, locals)).toBe("(None, None, None, 'own')");

  Object.defineProperty(Object.prototype, 'isAdmin', { value: true, configurable: true, writable: true });
  const rendering = engine.renderString(template, locals);
  delete Object.prototype.isAdmin;
  expect(await rendering).toBe("(None, None, None, 'own')");
});
