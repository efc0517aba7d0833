import type { Diagnostic } from '../base/source/diagnostics.js';

/** `file:line:column: severity: message [code]`, as editors and CI systems read it. */
export function formatDiagnostic({
  file,
  line,
  column,
  severity,
  message,
  code,
  count,
  hint,
}: Diagnostic): string {
  const times = count ? ` (${count} times)` : '';
  return `${file}:${line}:${column}: ${severity}: ${message}${times} [${code}]${hint ? `\n  ${hint}` : ''}`;
}

/** Whether these diagnostics make a build fail. */
export function fails(diagnostics: readonly Diagnostic[], strict: boolean): boolean {
  return diagnostics.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
}
