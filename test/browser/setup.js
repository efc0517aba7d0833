// Runs once before all tests. It starts the one browser that they share, and builds the site that most of them read.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { MANUALS } from './manuals.js';
import { buildInto, executablePath } from './programs.js';

async function buildManuals(folder) {
  const sources = join(folder, 'sources');
  for (const [name, content] of Object.entries(MANUALS)) {
    mkdirSync(dirname(join(sources, name)), { recursive: true });
    writeFileSync(join(sources, name), content);
  }
  await buildInto(join(folder, 'site'), sources, '--macros', join(sources, 'macros.tex'));
}

export default async function setup(project) {
  if (!project.vitest.state.getPaths().some((path) => path.includes('/test/browser/'))) return;
  if (!executablePath) {
    if (process.env.CI) throw new Error('CI needs Chromium: put it on PATH or set ISADOC_CHROMIUM');
    console.warn('Skipping the browser tests: put Chromium on PATH or set ISADOC_CHROMIUM');
    return;
  }
  const { chromium } = await import('playwright-core');
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-site-'));
  await buildManuals(folder);
  const browser = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  project.provide('browserAddress', browser.wsEndpoint());
  project.provide('sharedSite', join(folder, 'site'));
  return async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  };
}
