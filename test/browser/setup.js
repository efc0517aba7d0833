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

/** With these, Chromium loads two pages of its own for each window's address bar, which takes longer than ours does. */
const ADDRESS_BAR_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';

/** A second `--disable-features` would replace Playwright's own, so a first start shows which those are. */
async function startBrowser() {
  const { chromium } = await import('playwright-core');
  const options = { executablePath, host: '127.0.0.1' };
  const first = await chromium.launchServer(options);
  const disabled = first.process().spawnargs.find((arg) => arg.startsWith('--disable-features='));
  await first.kill();
  return chromium.launchServer({ ...options, args: [`${disabled},${ADDRESS_BAR_FEATURES}`] });
}

export default async function setup(project) {
  if (!project.vitest.state.getPaths().some((path) => path.includes('/test/browser/'))) return;
  if (!executablePath) {
    if (process.env.CI) throw new Error('CI needs Chromium: put it on PATH or set ISADOC_CHROMIUM');
    console.warn('Skipping the browser tests: put Chromium on PATH or set ISADOC_CHROMIUM');
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-site-'));
  await buildManuals(folder);
  const browser = await startBrowser();
  project.provide('browserAddress', browser.wsEndpoint());
  project.provide('sharedSite', join(folder, 'site'));
  return async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  };
}
