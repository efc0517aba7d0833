import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // What a command prints must not depend on how busy the machine is.
    env: { ISADOC_PROGRESS: 'off' },
    globalSetup: 'test/browser/setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The core has no module-level state, so test files can share modules that are loaded and optimised once.
    isolate: false,
  },
});
