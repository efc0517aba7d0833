import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { decode } from '../../base/source/decode.js';
import type { Diagnostic } from '../../base/source/diagnostics.js';
import { UsageError } from '../../site/config/options.js';
import type { Site } from '../../site/data.js';
import { formatDiagnostic } from '../../site/report.js';
import type { Flags } from './arguments.js';
import { asJson, checkReportPath, writeReport } from './report-file.js';

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 60;

function asAnnotation({ severity, file, line, column, code, message, hint }: Diagnostic): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  const place = `file=${property(relative('.', file))},line=${line},col=${column},title=${code}`;
  return `::${severity === 'note' ? 'notice' : severity} ${place}::${data(hint ? `${message}\n${hint}` : message)}\n`;
}

function linesOf(path: string): string[] {
  try {
    return decode(readFileSync(path)).text.split('\n');
  } catch {
    // The fault concerns a folder, or a file that is missing.
    return [];
  }
}

/** Each diagnostic with its source line and a caret. */
export function asText(diagnostics: readonly Diagnostic[]): string {
  const files = new Map<string, string[]>();
  const blocks = diagnostics.map(({ hint, ...diagnostic }) => {
    const { file, line, column, severity } = diagnostic;
    const isQuoted = severity !== 'note' && line + column > 2;
    if (isQuoted && !files.has(file)) files.set(file, linesOf(file));
    const start = Math.max(0, column - 1 - CONTEXT);
    const source = isQuoted ? files.get(file)?.[line - 1]?.slice(start, column + CONTEXT) : undefined;
    const caret = `${' '.repeat(String(line).length)} | ${' '.repeat([...(source?.slice(0, column - 1 - start) ?? '')].length)}^`;
    const below = [...(source?.trim() ? [`${line} | ${source}`, caret] : []), ...(hint ? [hint] : [])];
    // A document must not be able to steer the terminal.
    return [formatDiagnostic(diagnostic), ...below.map((text) => `  ${text}`)]
      .map((text) => `${text.replace(/\p{Cc}/gu, ' ')}\n`)
      .join('');
  });
  return blocks.join('');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `1 error, 2 warnings`. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const count = (wanted: string): string =>
    plural(diagnostics.filter(({ severity }) => severity === wanted).length, wanted);
  return `${count('error')}, ${count('warning')}`;
}

export interface Printer {
  diagnostics(diagnostics: readonly Diagnostic[]): void;
  /** Words for people, which must not get into output for programs. */
  say(line: string): void;
}

export function printer({ format = 'text', report }: Flags): Printer {
  if (!['text', 'json', 'github'].includes(format))
    throw new UsageError('--format should be text, json or github');
  if (report !== undefined) checkReportPath(report);
  return {
    diagnostics(diagnostics) {
      if (format === 'text') process.stderr.write(asText(diagnostics));
      else
        process.stdout.write(
          format === 'json' ? asJson(diagnostics) : diagnostics.map(asAnnotation).join(''),
        );
      if (report !== undefined) writeReport(report, diagnostics);
    },
    say: (line) => (format === 'json' ? console.error(line) : console.log(line)),
  };
}

/** `3 manuals`, or `6 manuals in 2 releases`. */
export function extentOf({ manuals, releases }: Pick<Site, 'manuals' | 'releases'>): string {
  if (!releases) return plural(manuals.length, 'manual');
  const all = releases.flatMap((release) => release.manuals);
  return `${plural(all.length, 'manual')} in ${plural(releases.length, 'release')}`;
}
