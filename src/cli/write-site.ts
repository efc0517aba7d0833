import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Eleventy from '@11ty/eleventy';
import { UsageError } from '../config/options.js';
import { addSite } from '../eleventy/plugin.js';
import { publish, sourceWithin } from '../output/publish.js';
import { type BuildHooks, buildSite } from '../site/build.js';
import type { Site } from '../site/data.js';
import type { SiteOptions } from '../site/options.js';

async function assemble(site: Site, output: string): Promise<void> {
  // Eleventy wants an input folder, and would take any file in it for a template.
  const input = mkdtempSync(join(tmpdir(), 'isadoc-'));
  try {
    const eleventy = new Eleventy(input, output, {
      configPath: false,
      quietMode: true,
      config: (config) => addSite(config, async () => site),
    });
    eleventy.disableLogger();
    await eleventy.write();
  } finally {
    rmSync(input, { recursive: true });
  }
}

/** Builds the site, has Eleventy assemble it, and puts it in the place of the previous one. */
export async function writeSite(options: SiteOptions, output: string, hooks?: BuildHooks): Promise<Site> {
  const source = sourceWithin(output, options.sources);
  if (source !== undefined)
    throw new UsageError(`The output folder ${output} holds the sources ${source}. Choose another with -o`);
  const site = await buildSite(options, hooks);
  // Where there is nothing to build, the previous site is better than none.
  if (site.pages.length > 0) await publish(output, (staging) => assemble(site, staging));
  return site;
}
