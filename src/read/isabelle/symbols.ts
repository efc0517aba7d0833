import type { SourceFile } from '../../base/source/source-file.js';
import { EDITOR_SYMBOLS, PRINTED_SYMBOLS } from './symbol-table.js';

/** How symbols print whose code point is missing, retired, or made for the editor alone. */
const PRINTED_AS: Readonly<Record<string, string>> = {
  proof: '⟨proof⟩',
  hyphen: '-',
  dash: '-',
  comment: '—',
  upharpoonright: '↾',
  interleace: '⫴',
  Re: 'ℜ',
  Im: 'ℑ',
  onesuperior: '¹',
  twosuperior: '²',
  threesuperior: '³',
  struct: '⋄',
  spacespace: '␣',
};

/** The source of a pattern with two groups: a symbol's name, or the LaTeX in the old `\<^raw:…>`. */
export const SYMBOL_OR_RAW = String.raw`\\<(\^?[\w']+)>|\\<\^raw:([^>\n]{0,1000})>`;

const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** Isabelle's symbols, by their names without brackets: `alpha`, `^sub`. */
export class Symbols {
  readonly #characters = new Map<string, string>();
  readonly #names = new Map<string, string>();

  constructor() {
    for (const [name, code] of entries(PRINTED_SYMBOLS + EDITOR_SYMBOLS)) {
      if (code) this.#assign(name, code);
    }
  }

  /** Adds the assignments of an `etc/symbols` file. */
  extend(file: SourceFile): void {
    for (const [, name = '', code = ''] of file.text.matchAll(
      /^[ \t]*\\<(\^?[\w']+)>.*?\bcode:\s*0x(\w+)/gm,
    )) {
      this.#assign(name, code);
    }
  }

  /** The names of the standard symbols that have a printed form. */
  get printed(): string[] {
    return entries(PRINTED_SYMBOLS).map(([name]) => name);
  }

  glyph(name: string): string | undefined {
    return Object.hasOwn(PRINTED_AS, name) ? PRINTED_AS[name] : this.#characters.get(name);
  }

  /** The file as Isabelle's editor would save it, with `\<open>` for `‹`, so that both spellings read alike. */
  encode(file: SourceFile): SourceFile {
    return file.rewrite(BEYOND_ASCII, (character) => this.#spelled(character));
  }

  encodeText(text: string): string {
    return text.replace(BEYOND_ASCII, (character) => this.#spelled(character));
  }

  /** The text with each symbol that has a glyph replaced by it. */
  decode(source: string): string {
    if (!source.includes('\\<')) return source;
    return source.replace(/\\<([\w']+)>/g, (symbol, name: string) => this.glyph(name) ?? symbol);
  }

  #spelled(character: string): string {
    const name = this.#names.get(character);
    return name ? `\\<${name}>` : character;
  }

  #assign(name: string, hex: string): void {
    const code = Number.parseInt(hex, 16);
    if (!(code > 0x7f && code <= 0x10ffff)) return;
    const character = String.fromCodePoint(code);
    this.#characters.set(name, character);
    if (!this.#names.has(character)) this.#names.set(character, name);
  }
}

function entries(table: string): [string, string?][] {
  return table
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(':') as [string, string?]);
}
