import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Diagnostic } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';

const REPORT_VERSION = 1;

/** A report is known by its start, so that one which was cut short is replaced too. An empty file holds nothing to lose. */
const REPORT_START = /^\s*(?:\{\s*(?:"version":\s*\d+,\s*)?"diagnostics"|(?:\{\s*\})?\s*$)/;

export function asJson(diagnostics: readonly Diagnostic[]): string {
  return `${JSON.stringify({ version: REPORT_VERSION, diagnostics }, null, 2)}\n`;
}

/** `--report` is easily taken for a switch, and would then overwrite the source that is named after it. */
export function checkReportPath(path: string): void {
  const entry = statSync(path, { throwIfNoEntry: false });
  const isReplaceable = entry?.isFile()
    ? REPORT_START.test(readFileSync(path, 'utf8'))
    : !entry?.isDirectory();
  if (!isReplaceable)
    throw new UsageError(
      `--report would overwrite ${path}, which is no report. It takes the name of a file to write, as in --report report.json`,
    );
}

export function writeReport(path: string, diagnostics: readonly Diagnostic[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, asJson(diagnostics));
}
