import { UsageError } from '../../site/config/options.js';
import { type BuildHooks, coordinateBuild, type SiteOutcome } from '../../site/coordinate.js';
import { publish, sourceWithin } from '../../site/output/publish.js';
import { Assembler } from './assembler.js';
import type { BuilderPool } from './builder-pool.js';
import type { Settings } from './settings.js';

/** Builds the site, has Eleventy assemble it, and puts it in the place of the previous one. */
export async function writeSite(
  { site, output, config }: Settings,
  pool: BuilderPool,
  { onBuilt, ...hooks }: BuildHooks & { onBuilt?(): void } = {},
): Promise<SiteOutcome> {
  const source = sourceWithin(output, site.sources);
  if (source !== undefined)
    throw new UsageError(`The output folder ${output} holds the sources ${source}. Choose another with -o`);
  return publish(output, async (staging) => {
    const assembler = new Assembler(staging, !hooks.awaited?.paths.length);
    try {
      const outcome = await coordinateBuild(site, {
        ...hooks,
        builders: (manuals) => pool.builders(manuals, config),
        emit: (files) => assembler.add(files),
        drain: () => assembler.drain(),
      });
      onBuilt?.();
      if (outcome.pageCount > 0) await assembler.flush();
      return outcome;
    } finally {
      // After a failure, a batch must not bring back the staging folder.
      await assembler.close();
    }
  });
}
