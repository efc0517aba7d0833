import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { removeAtExit } from '../../base/temporary-folder.js';
import type { SiteFiles } from '../../site/builder.js';
import { compilePageLayout } from '../eleventy/page-layout.js';
import { addSite } from '../eleventy/templates.js';

/** One run of Eleventy. */
export type FileWriter = (files: SiteFiles) => Promise<void>;

/** Eleventy cuts the working folder off an absolute path even where that only starts with the same letters. */
function fromHere(path: string): string {
  return relative('.', path) || '.';
}

/** Eleventy wraps a full disk or the like in errors of its own. */
function systemFaultIn(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'syscall' in error
    ? error
    : systemFaultIn('originalError' in error ? error.originalError : error.cause);
}

export async function loadFileWriter(output: string): Promise<FileWriter> {
  // The thread that it starts for reloading changed modules is of no use here, and slows every import.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER = 'true';
  const { default: Eleventy } = await import('@11ty/eleventy');
  const layout = compilePageLayout();
  return async (files) => {
    if (files.pages.length + files.assets.length === 0) return;
    // Eleventy wants an input folder, and would take any file in it for a template.
    const input = mkdtempSync(join(tmpdir(), 'isadoc-'));
    const removeInput = removeAtExit(input);
    try {
      const eleventy = new Eleventy(fromHere(input), fromHere(output), {
        configPath: false,
        quietMode: true,
        config(config) {
          // This group of timings is made before quiet mode is set, so it would print its slow steps.
          config.benchmarks.config.setIsVerbose(false);
          addSite(config, async () => ({ ...files, title: '', manuals: [] }), layout);
        },
      });
      eleventy.disableLogger();
      await eleventy.write();
    } catch (error) {
      throw systemFaultIn(error) ?? error;
    } finally {
      removeInput();
    }
  };
}
