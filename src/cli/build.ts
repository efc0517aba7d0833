import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Eleventy from '@11ty/eleventy';
import { isadoc } from '../eleventy/plugin.js';
import type { Site } from '../site/data.js';
import type { SiteOptions } from '../site/options.js';
import { fails, formatDiagnostic } from '../site/report.js';
import { summarizeValues } from '../values/count.js';

export interface BuildOptions extends SiteOptions {
  output: string;
  report: string | undefined;
  strict: boolean;
}

async function writeSite(options: BuildOptions): Promise<Site> {
  // Eleventy wants an input folder, and would take any file in it for a template.
  const input = mkdtempSync(join(tmpdir(), 'isadoc-'));
  let site: Site | undefined;
  const onBuild = (built: Site): void => {
    site = built;
  };
  try {
    const eleventy = new Eleventy(input, options.output, {
      configPath: false,
      quietMode: true,
      config: (config) => config.addPlugin(isadoc, { ...options, onBuild }),
    });
    eleventy.disableLogger();
    await eleventy.write();
  } finally {
    rmSync(input, { recursive: true });
  }
  if (!site) throw new Error('Eleventy did not run the plugin');
  return site;
}

/** Runs `isadoc build`, and gives its exit status. */
export async function build(options: BuildOptions): Promise<number> {
  const { diagnostics, pages, values } = await writeSite(options);
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
  if (options.report) {
    mkdirSync(dirname(options.report), { recursive: true });
    writeFileSync(options.report, `${JSON.stringify({ version: 1, diagnostics }, null, 2)}\n`);
  }
  console.log(`Wrote ${pages.length} pages to ${options.output}`);
  for (const line of summarizeValues(values)) console.log(line);
  return fails(diagnostics, options.strict) ? 1 : 0;
}
