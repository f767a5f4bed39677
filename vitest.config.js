import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['test/browser/**', 'test/package/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Many tests render suspicious templates on purpose.
    onConsoleLog: (log) => !/^.*:\d+:\d+: warning [A-Z_]+: /.test(log),
    // Tests run the build as Node loads it, so that `import` and `require` meet the same modules.
    server: { deps: { external: [/\/dist\//] } },
  },
});
