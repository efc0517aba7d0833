import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The installs take longest, so they start first. At the end, one would keep the other cores waiting. */
class InstallsFirst extends BaseSequencer {
  async sort(files) {
    const isInstall = ({ moduleId }) => moduleId.includes('/test/package/');
    const sorted = await super.sort(files);
    return [...sorted.filter(isInstall), ...sorted.filter((file) => !isInstall(file))];
  }
}

const SOURCES = join(import.meta.dirname, 'src');
const COMPILED = join(import.meta.dirname, 'dist');

/**
 * Has Node itself load the compiled modules in the place of the sources. Vitest would transform each once more, and
 * make every call from one into another slower. `npm test` has just compiled them; a run by hand may not have.
 */
const compiledModules = {
  name: 'compiled-modules',
  enforce: 'pre',
  apply: (_config, { mode }) => mode === 'compiled',
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith('.')) return undefined;
    const source = relative(SOURCES, resolve(dirname(importer), specifier));
    const compiled = join(COMPILED, source.replace(/\.ts$/, '.js'));
    // The browser's modules are only bundled.
    return !source.startsWith('..') && existsSync(compiled) ? compiled : undefined;
  },
};

export default defineConfig({
  plugins: [compiledModules],
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: ['test/**/*.test.js'],
    // What a command prints must not depend on how busy the machine is.
    env: { ISADOC_PROGRESS: 'off' },
    globalSetup: ['test/support/own-cache.js', 'test/browser/setup.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    sequence: { sequencer: InstallsFirst },
    // Optimising TeX's WebAssembly takes longer than drawing the few small pictures of a test.
    execArgv: ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'],
    // What the core keeps between builds depends on no input, so test files can share modules that are loaded once.
    isolate: false,
    // Then nothing that one test has replaced may reach the next.
    restoreMocks: true,
    unstubEnvs: true,
  },
});
