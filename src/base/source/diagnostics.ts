import type { Location } from './source-file.js';

export type Severity = 'error' | 'warning' | 'note';

export interface Diagnostic {
  severity: Severity;
  /** Names the kind of fault. Codes that start with `unsupported-` are gaps in isadoc, not in the document. */
  code: string;
  file: string;
  line: number;
  column: number;
  message: string;
  /** What would put it right. */
  hint?: string;
  /** How often it occurred, where that is more than once. The position is that of the first time. */
  count?: number;
}

/** A location, or the path of a file or folder for a fault that concerns it as a whole. */
export type Place = Location | string;

/** Collects faults, so that reading can keep the text and go on. */
export class Diagnostics {
  readonly #byKey = new Map<string, Diagnostic>();

  get all(): Diagnostic[] {
    return [...this.#byKey.values()];
  }

  error(code: string, message: string, place: Place, hint?: string): void {
    this.#addAt(locate('error', code, message, place, hint));
  }

  warn(code: string, message: string, place: Place, hint?: string): void {
    this.#addAt(locate('warning', code, message, place, hint));
  }

  note(code: string, message: string, place: Place, hint?: string): void {
    this.#addAt(locate('note', code, message, place, hint));
  }

  /** Reports a message at its first place only, and counts the others. */
  once(severity: Severity, code: string, message: string, place: Place, hint?: string): void {
    const key = `${code} ${message}`;
    const earlier = this.#byKey.get(key);
    if (earlier) earlier.count = (earlier.count ?? 1) + 1;
    else this.#byKey.set(key, locate(severity, code, message, place, hint));
  }

  /** Reports something that isadoc cannot render, under the code `unsupported-<what>`. */
  unsupported(what: string, message: string, place: Place, hint?: string): void {
    this.once('warning', `unsupported-${what}`, message, place, hint);
  }

  /** Reports again what was found in work that is not done again. */
  repeat(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#addAt(diagnostic);
  }

  #addAt(diagnostic: Diagnostic): void {
    const { code, message, file, line, column } = diagnostic;
    this.#byKey.set(`${code} ${message} ${file}:${line}:${column}`, diagnostic);
  }
}

/** Manuals that share a style or a bibliography each meet its faults. */
export function distinctDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

/** What was thrown, for a message. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function locate(severity: Severity, code: string, message: string, place: Place, hint?: string): Diagnostic {
  const position =
    typeof place === 'string'
      ? { file: place, line: 1, column: 1 }
      : { file: place.file.path, ...place.file.point(place.offset) };
  return { severity, code, ...position, message, ...(hint === undefined ? {} : { hint }) };
}
