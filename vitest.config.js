import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // What a command prints must not depend on how busy the machine is.
    env: { ISADOC_PROGRESS: 'off' },
    globalSetup: 'test/browser/setup.js',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Optimising TeX's WebAssembly takes longer than drawing the few small pictures of a test.
    execArgv: ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'],
    // What the core keeps between builds depends on no input, so test files can share modules that are loaded once.
    isolate: false,
    // Then nothing that one test has replaced may reach the next.
    restoreMocks: true,
    unstubEnvs: true,
  },
});
