import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['test/browser/**', 'test/package/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Tests run the build as Node loads it, so that `import` and `require` meet the same modules.
    server: { deps: { external: [/\/dist\//] } },
  },
});
