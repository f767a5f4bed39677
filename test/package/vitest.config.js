import { defineConfig } from 'vitest/config';

// An install from git fetches the development dependencies and builds, which takes a while on a cold cache.
export default defineConfig({ test: { testTimeout: 600_000 } });
