import type { Diagnostics } from '../../base/source/diagnostics.js';
import { limits } from '../../base/source/limits.js';
import type { Excerpt, SourceFile } from '../../base/source/source-file.js';
import type { DatabaseEntry, Fault, FieldValue } from './entry.js';
import { Scanner } from './scanner.js';

export interface Database {
  /** In the order of the files, with any repeated keys. */
  entries: DatabaseEntry[];
  preamble: Excerpt[];
}

/** Reads the files as one database: a `@string` holds from its definition on, in later files too. */
export function parseDatabases(
  files: readonly SourceFile[],
  predefined: Readonly<Record<string, string>>,
  diagnostics: Diagnostics,
): Database {
  const database: Database = { entries: [], preamble: [] };
  const strings = new Map(Object.entries(predefined).map(([name, text]) => [name, { text }]));
  for (const file of files) new Parser(file, database, strings, diagnostics).read();
  return database;
}

class Parser {
  readonly #file: SourceFile;
  readonly #scanner: Scanner;
  readonly #database: Database;
  readonly #strings: Map<string, FieldValue>;
  readonly #diagnostics: Diagnostics;
  /** How many characters strings may still expand to. Strings made of strings can double at each step. */
  #allowance: number;
  /** What is being read, for messages. */
  #subject = '';

  constructor(
    file: SourceFile,
    database: Database,
    strings: Map<string, FieldValue>,
    diagnostics: Diagnostics,
  ) {
    this.#file = file;
    this.#scanner = new Scanner(file.text);
    this.#database = database;
    this.#strings = strings;
    this.#diagnostics = diagnostics;
    this.#allowance = limits.bibtexStrings + 10 * file.text.length;
  }

  read(): void {
    while (this.#scanner.nextCommand()) this.#command(this.#scanner.offset - 1);
  }

  #command(start: number): void {
    const scanner = this.#scanner;
    const type = scanner.name().toLowerCase();
    // BibTeX skips this word alone, so it finds an entry inside a comment.
    if (type === 'comment') return;
    this.#subject = `@${type}`;
    const closer = scanner.take('{') ? '}' : scanner.take('(') ? ')' : undefined;
    if (!closer || !type) {
      // Within a line of stray text, it is most likely a mail address.
      if (scanner.startsLine(start)) this.#expected(type ? '"{"' : 'the type of an entry');
    } else if (type === 'string') {
      const field = this.#field();
      if (field) this.#strings.set(field.name, field.value);
      if (field && !scanner.take(closer)) this.#expected(`"${closer}"`);
    } else if (type === 'preamble') {
      this.#preamble(closer);
    } else {
      this.#entry(type, closer, start);
    }
  }

  #preamble(closer: string): void {
    this.#scanner.peek();
    const at = this.#file.at(this.#scanner.offset + 1);
    const value = this.#value();
    if (!value) return;
    if (value.fault) this.#diagnostics.warn(value.fault.code, value.fault.message, value.fault.at);
    // It keeps its line ends, since they end its comments.
    this.#database.preamble.push({ text: value.text, at });
    if (!this.#scanner.take(closer)) this.#expected(`"${closer}"`);
  }

  #entry(type: string, closer: string, start: number): void {
    const scanner = this.#scanner;
    const key = scanner.peek() === '@' ? '' : scanner.key(closer);
    const fields = new Map<string, FieldValue>();
    this.#database.entries.push({ type, key, fields, at: this.#file.at(start) });
    this.#subject = `the entry "${key}"`;
    while (!scanner.take(closer)) {
      if (!scanner.take(',')) {
        this.#expected(`"," or "${closer}"`);
        return;
      }
      if (scanner.take(closer)) return;
      const { offset } = scanner;
      const field = this.#field();
      if (!field) return;
      const earlier = fields.get(field.name);
      if (!earlier) {
        fields.set(field.name, field.value);
      } else if (earlier.text !== field.value.text) {
        const message = `The entry "${key}" has a second ${field.name}; the first is used`;
        const fault = { code: 'duplicate-bibtex-field', message, at: this.#file.at(offset) };
        fields.set(field.name, { text: earlier.text, fault: earlier.fault ?? fault });
      }
    }
  }

  #field(): { name: string; value: FieldValue } | undefined {
    const name = this.#scanner.name().toLowerCase();
    if (!name) return this.#expected('a field name');
    if (!this.#scanner.take('=')) return this.#expected(`"=" after ${name}`);
    const value = this.#value();
    return value && { name, value };
  }

  #value(): FieldValue | undefined {
    let text = '';
    let fault: Fault | undefined;
    do {
      const part = this.#part();
      if (!part) return undefined;
      text += part.text;
      fault ??= part.fault;
    } while (this.#scanner.take('#'));
    return { text, fault };
  }

  #part(): FieldValue | undefined {
    const opener = this.#scanner.peek();
    if (opener === '{' || opener === '"') {
      const text = this.#scanner.delimited();
      return text === undefined ? this.#broken(`This ${opener} is not closed`) : { text };
    }
    const at = this.#file.at(this.#scanner.offset);
    const name = this.#scanner.name();
    if (!name) return this.#expected('a value');
    if (/^\d+$/.test(name)) return { text: name };
    const value = this.#strings.get(name.toLowerCase());
    if (!value) {
      const message = `No @string defines "${name}", so it is left out`;
      return { text: '', fault: { code: 'undefined-bibtex-string', message, at } };
    }
    if (value.text.length > this.#allowance) {
      const message = `"${name}" is not expanded, because the strings of this file grow too long`;
      return { text: '', fault: { code: 'limit-bibtex-strings', message, at } };
    }
    this.#allowance -= value.text.length;
    return value;
  }

  #expected(what: string): undefined {
    return this.#broken(`Expected ${what}`);
  }

  #broken(problem: string): undefined {
    this.#diagnostics.warn(
      'bibtex-syntax',
      `${problem} in ${this.#subject}; the rest of it is skipped`,
      this.#file.at(this.#scanner.offset),
      this.#scanner.peek() === '%' ? 'BibTeX has no comments inside an entry' : undefined,
    );
    return undefined;
  }
}
