import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Failure } from '../../base/failure.js';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { removeAtExit } from '../../base/temporary-folder.js';
import { OutdatedBuild } from '../../site/builder.js';
import { CONFIG_NAMES } from '../../site/config/load.js';
import { UsageError } from '../../site/config/options.js';
import { publicAddress } from '../../site/hosting.js';
import { watchedPaths } from '../../site/watched-paths.js';
import type { Invocation } from './arguments.js';
import type { BuilderPool } from './builder-pool.js';
import { PreviewServer } from './preview-server.js';
import { asText, plural, tally } from './print.js';
import { progressLine } from './progress.js';
import { readSettings } from './settings.js';
import { STOP_SIGNALS } from './signals.js';
import { Watcher } from './watcher.js';
import { writeSite } from './write-site.js';

/** Editors save in several steps. */
const SETTLE_MILLISECONDS = 15;

function portOf(flag: string | undefined): number | undefined {
  if (flag !== undefined && !(/^\d+$/.test(flag) && Number(flag) < 65536))
    throw new UsageError('--port should be a number up to 65535');
  return flag === undefined ? undefined : Number(flag);
}

export async function run(invocation: Invocation, pool: BuilderPool): Promise<number> {
  const { flags } = invocation;
  const port = portOf(flags.port);
  // A fault in the settings ends the command now; later it only shows.
  await readSettings(invocation);
  // A signal is the ordinary way to stop. Nothing of a build under way is worth waiting for.
  for (const signal of STOP_SIGNALS) process.on(signal, () => process.exit(0));
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-preview-'));
  removeAtExit(folder);
  const server = new PreviewServer(folder);
  const watcher = new Watcher(queueBuild);
  let building = rebuild();
  let isQueued = false;

  /** One build at a time, and one more if anything changed while it ran. */
  function queueBuild(): void {
    if (isQueued) return;
    isQueued = true;
    pool.setOutdated(true);
    building = building.then(async () => {
      await delay(SETTLE_MILLISECONDS);
      isQueued = false;
      pool.setOutdated(false);
      await rebuild();
    });
  }

  async function rebuild(): Promise<void> {
    const start = performance.now();
    const progress = progressLine();
    try {
      const settings = await readSettings(invocation);
      const { site, output } = settings;
      server.publicPath = new URL(publicAddress(site.baseUrl, new Diagnostics()) ?? 'file:///').pathname;
      const ours = [output, folder, ...(site.cache ? [site.cache] : [])];
      watcher.watch([...(flags.config ? [flags.config] : CONFIG_NAMES), ...watchedPaths(site)], ours);
      const { diagnostics, manuals, pageCount } = await writeSite({ ...settings, output: folder }, pool, {
        awaited: { paths: server.browsers.openPages, show: (pages) => server.showAhead(pages) },
        isPrivate: true,
        onProgress: progress.show,
      });
      progress.clear();
      process.stderr.write(asText(diagnostics));
      console.log(
        `Built ${plural(pageCount, 'page')} in ${((performance.now() - start) / 1000).toFixed(2)} s: ${tally(diagnostics)}`,
      );
      if (pageCount > 0) server.renamedPages.noteBuild(manuals.flatMap(({ pages }) => pages));
      server.showBuild(asText(diagnostics.filter(({ severity }) => severity === 'error')));
    } catch (error) {
      progress.clear();
      if (error instanceof OutdatedBuild) return;
      const fault = error instanceof UsageError || error instanceof Failure ? error.message : String(error);
      console.error(fault);
      server.showBuild(fault);
      // A thread may have died, or still be busy with the build that failed.
      await pool.close();
    }
  }

  try {
    await building;
    console.log(`Serving at ${await server.listen(flags.host ?? '127.0.0.1', port)} (Ctrl-C stops it)`);
    // The server runs until a signal ends the process.
    return await new Promise(() => {});
  } finally {
    isQueued = true;
    await building;
    watcher.close();
  }
}
