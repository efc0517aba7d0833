import { basename, dirname } from 'node:path';
import { type Location, SourceFile } from '../../base/source/source-file.js';
import { Stream } from '../../base/tree/stream.js';
import { text } from '../../base/tree/walk.js';
import { keywordsFor } from '../../read/isabelle/keywords.js';
import { keywordsOf } from '../../read/isabelle/theory-keywords.js';
import { parametersUsed } from '../../read/tex/meaning.js';
import { PACKAGES } from '../latex/packages/registry.js';
import type { MarkdownPage } from '../markdown/parse.js';
import { presentTheory } from '../theory/present.js';
import type { CommentTreatment } from '../theory/source-comments.js';
import type { TextSettings } from '../theory/text-writer.js';
import type { ManualValues } from '../values/manual-values.js';
import type { DocumentTheory } from './document-theories.js';
import type { ManualCode } from './manual-code.js';
import type { Markdown } from './markdown-pages.js';

// Names that no file can have.
export const MACRO_DEFINITIONS = '<macros>';
export const REMAINING_PAGES = '<pages>';
const PAGES_AFTER_THEORIES = '<pages after the theories>';

export interface Generation {
  theories: readonly DocumentTheory[];
  libraryTheories: ReadonlyMap<string, string>;
  markdown: Markdown | undefined;
  values: ManualValues;
  code: ManualCode;
  comments: CommentTreatment;
  /** The names of the theories whose code is left out. */
  abridged: ReadonlySet<string> | undefined;
  onTheory: (() => void) | undefined;
  /** Macros from the options: each name with its body. */
  definitions: Readonly<Record<string, string>>;
  text: Pick<TextSettings, 'symbols' | 'diagnostics' | 'antiquotations'>;
}

/** What `\input` finds without a `.tex` file: theories, Markdown pages, and lists of them. */
export class GeneratedFiles {
  readonly #generation: Generation;
  readonly #placed = new Set<MarkdownPage>();
  readonly #wrapped = new Set<DocumentTheory>();
  readonly #theories = new Map<string, DocumentTheory>();
  /** A name for each theory that no other has. */
  readonly #names = new Map<DocumentTheory, string>();

  constructor(generation: Generation) {
    this.#generation = generation;
    for (const entry of generation.theories) {
      const { name, session, file } = entry.theory;
      // Of two with the same name, the later one has its folders in front.
      let unique = name;
      for (let folder = dirname(file.path); this.#theories.has(unique); folder = dirname(folder))
        unique = `${basename(folder)}/${unique}`;
      this.#names.set(entry, unique);
      this.#theories.set(unique, entry);
      if (session) this.#theories.set(`${session.name}.${name}`, entry);
    }
  }

  find(name: string, at: Location): Stream | undefined {
    const { theories, markdown, definitions } = this.#generation;
    const entry = this.#theoryNamed(name);
    if (entry) return this.#withNeighbours(entry, at) ?? this.#theory(entry);
    const page = markdown?.find(name);
    if (page) return this.#page(page);
    if (name === MACRO_DEFINITIONS)
      return generated(name).write(Object.entries(definitions).map(asDefinition).join(''), at);
    if (name === REMAINING_PAGES)
      return inputs(
        name,
        this.#waiting(() => true),
        at,
      );
    if (name === PAGES_AFTER_THEORIES)
      return inputs(
        name,
        this.#waiting((waiting) => !markdown?.hasOwnPlace(waiting)),
        at,
      );
    if (name !== 'session') return undefined;
    return inputs(
      'session.tex',
      [...theories.filter(({ listed }) => listed).map((each) => this.#nameOf(each)), PAGES_AFTER_THEORIES],
      at,
    );
  }

  /** What stands for a file that is not there, but that Isabelle or LaTeX would have. */
  standIn(name: string, at: Location): Stream | undefined {
    const { libraryTheories, text: settings } = this.#generation;
    if (name.endsWith('.sty') && PACKAGES.has(basename(name, '.sty')))
      return generated(name).write(`\\RequirePackage{${basename(name, '.sty')}}`, at);
    const theory = libraryTheories.get(name);
    if (theory === undefined) return undefined;
    const message = `The theory ${theory} is left out, since its session is not at hand`;
    settings.diagnostics.warn(
      'missing-theory',
      message,
      at,
      'Build from a folder whose ROOTS has both sessions',
    );
    return generated(name);
  }

  /** The names of those Markdown pages that have no place yet and pass a test. */
  #waiting(test: (page: MarkdownPage) => boolean): string[] {
    const pages = this.#generation.markdown?.pages ?? [];
    return pages.filter((page) => !this.#placed.has(page) && test(page)).map(({ name }) => name);
  }

  #theoryNamed(name: string): DocumentTheory | undefined {
    // Releases without sessions wrote a theory's LaTeX to a `document` folder beside it.
    const isGenerated = /(^|\/)(document|generated)\/[^/]+$/.test(name);
    return this.#theories.get(name) ?? (isGenerated ? this.#theories.get(basename(name)) : undefined);
  }

  #nameOf(entry: DocumentTheory): string {
    return this.#names.get(entry) ?? entry.theory.name;
  }

  /** The theory between the pages whose front matter asks for that, the first time that it is read. */
  #withNeighbours(entry: DocumentTheory, at: Location): Stream | undefined {
    const name = this.#nameOf(entry);
    const placed = (side: 'before' | 'after'): string[] =>
      this.#waiting((page) => this.#theoryNamed(page.frontMatter[side] ?? '') === entry);
    const names = [...placed('before'), name, ...placed('after')];
    if (names.length === 1 || this.#wrapped.has(entry)) return undefined;
    this.#wrapped.add(entry);
    return inputs(`<around ${name}>`, names, at);
  }

  #theory(entry: DocumentTheory): Stream {
    const { theory, options } = entry;
    const { text: settings, values, code, comments, abridged, onTheory } = this.#generation;
    onTheory?.();
    const own = {
      options,
      keywords: keywordsOf(theory),
      values: values.take(theory),
      uses: code.usesOf(theory),
    };
    return presentTheory(
      theory,
      { ...settings, ...own },
      { name: this.#nameOf(entry), comments, isAbridged: abridged?.has(theory.name) ?? false },
    );
  }

  /** It has the keywords of the manual's last theory. */
  #page(page: MarkdownPage): Stream | undefined {
    const { theories, markdown, text: settings } = this.#generation;
    const last = theories.at(-1);
    const keywords = last
      ? keywordsOf(last.theory)
      : keywordsFor({ absent: ['Main'], declared: new Map(), legacy: false });
    const anchor = page.frontMatter.before ?? page.frontMatter.after;
    if (anchor !== undefined && !this.#theoryNamed(anchor)) {
      settings.diagnostics.warn(
        'bad-front-matter',
        `There is no theory ${anchor} for this page to stand beside`,
        page.file.at(0),
      );
    }
    this.#placed.add(page);
    return markdown?.present(page, { ...settings, keywords, options: new Map(), values: new Map() });
  }
}

function generated(name: string): Stream {
  return new Stream(new SourceFile(name, '').at(0));
}

function inputs(name: string, names: readonly string[], at: Location): Stream {
  const stream = generated(name);
  for (const input of names) stream.write('\\input{', at).node(text(input), at).write('}\n\n', at);
  return stream;
}

function asDefinition([name, body]: [string, string]): string {
  return `\\newcommand{\\${name.replace(/^\\/, '')}}[${parametersUsed(body)}]{${body}}`;
}
