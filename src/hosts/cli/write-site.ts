import { Diagnostics } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';
import { coordinateSite } from '../../site/coordinate-site.js';
import { publish, sourceWithin } from '../../site/output/publish.js';
import { isFundamental } from '../../site/output/soundness.js';
import type { BuildHooks, SiteOutcome } from '../../site/pipeline.js';
import { buildsOf } from '../../site/releases/options.js';
import { allowsReuse, ManualCache } from '../../site/reuse/manual-cache.js';
import { Assembler } from './assembler.js';
import type { BuilderPool } from './builder-pool.js';
import { programDigest } from './program-digest.js';
import type { Settings } from './settings.js';

export interface WriteHooks extends BuildHooks {
  /** Comes when the manuals are made, and only their files are still to be written. */
  onBuilt?(): void;
  /** Whether the output folder is a temporary one, in which nobody else has files. */
  isPrivate?: boolean;
}

/** Builds the site, has Eleventy assemble it, and puts it in the place of the previous one. */
export async function writeSite(
  { site, output, config }: Settings,
  pool: BuilderPool,
  { onBuilt, isPrivate, ...hooks }: WriteHooks = {},
): Promise<SiteOutcome> {
  const sources = buildsOf(site).flatMap((build) => build.sources);
  const source = sourceWithin(output, sources);
  if (source !== undefined)
    throw new UsageError(`The output folder ${output} holds the sources ${source}. Choose another with -o`);

  async function write(staging: string): Promise<SiteOutcome> {
    const assembler = new Assembler(staging, !hooks.awaited?.paths.length);
    const cache = allowsReuse(site)
      ? new ManualCache(site.cache || undefined, programDigest(), staging)
      : undefined;
    try {
      const outcome = await coordinateSite(site, {
        ...hooks,
        builders: (manuals) => pool.builders(manuals, config),
        emit: (files) => assembler.add(files),
        drain: () => assembler.drain(),
        cache,
      });
      onBuilt?.();
      if (outcome.pageCount > 0) await assembler.flush();
      await cache?.save();
      return outcome;
    } finally {
      // After a failure, a batch must not bring back the staging folder.
      await assembler.close();
    }
  }

  const { made, isPublished, diagnostics } = await publish(output, write, {
    isSound: (outcome) => !outcome.diagnostics.some((each) => isFundamental(each, sources)),
    isPrivate,
  });
  if (isPublished || made.pageCount === 0)
    return { ...made, diagnostics: [...made.diagnostics, ...diagnostics] };
  const refusal = new Diagnostics();
  const message = 'The previous site stays as it is, since a ROOT, a main file or a source cannot be read';
  refusal.error('site-not-replaced', message, output, 'Put that right, or build into another folder');
  return { ...made, pageCount: 0, diagnostics: [...made.diagnostics, ...refusal.all] };
}
