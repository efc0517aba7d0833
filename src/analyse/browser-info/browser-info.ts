import { basename, dirname } from 'node:path';
import { percentDecoded } from '../../base/source/addresses.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { filesByName } from '../../base/source/files-by-name.js';
import { SourceTree } from '../../base/source/source-tree.js';
import { type Declaration, isToolKind } from '../../base/tree/declaration.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Theory } from '../../read/isabelle/theories.js';
import type { Analyser } from '../analyser.js';
import { type Mark, Marks } from '../marks.js';
import { Ancestry } from '../names/ancestry.js';
import { baseName, type TheoryNames } from '../names/theory-names.js';
import type { Uses } from '../theory-analysis.js';
import { type PublishedPage, readPublishedPage } from './page.js';
import { entityOf, PublishedTheory } from './published-theory.js';

const ROLES: Readonly<Record<string, Mark['role']>> = { const: 'constant', type: 'type', class: 'type' };

/**
 * Isabelle's link on a notation may start with the end of a subscript, or end with the start of one. Those controls are
 * left out of the link, since a subscript cannot be half inside it.
 */
const EDGE_CONTROLS = /^(\\<\^esu[bp]>)?(.*?)(?:\\<\^(?:b?su[bp]|bold)>)?$/s;

/** The HTML that `isabelle build -P` wrote. Where a theory's lines are still the same, it knows better than we do. */
export class BrowserInfo {
  readonly #folder: string;
  readonly #files: SourceTree;
  readonly #paths: Map<string, string[]>;
  readonly #analyser: Analyser;
  readonly #symbols: Symbols;
  readonly #diagnostics: Diagnostics;
  readonly #read = new Map<string, { page: PublishedPage; theory: PublishedTheory } | undefined>();

  constructor(folder: string, analyser: Analyser, symbols: Symbols, diagnostics: Diagnostics) {
    this.#folder = folder;
    this.#files = new SourceTree([folder], diagnostics);
    this.#paths = filesByName([folder], '.html', this.#files);
    this.#analyser = analyser;
    this.#symbols = symbols;
    this.#diagnostics = diagnostics;
  }

  /** What the analysis of the sources has found, corrected and completed. */
  refine(theory: Theory, names: TheoryNames, uses: Uses): Uses {
    const published = this.#published(names);
    const hint = 'Run isabelle build -P again for exact links';
    if (!published) {
      const message = `There is no ${theory.name}.html from Isabelle below ${this.#folder}, so its links come from the sources`;
      this.#diagnostics.note('missing-browser-info', message, theory.file.path, hint);
      return uses;
    }
    const { changed } = published.theory.alignment;
    if (changed[0] !== undefined) {
      const lines = changed.length === 1 ? 'One line has' : `${changed.length} lines have`;
      const message = `${lines} changed since Isabelle wrote its HTML, and the links there come from the sources`;
      this.#diagnostics.note('stale-browser-info', message, theory.file.at(changed[0]), hint);
    }
    const exact = this.#marksOf(
      published.page,
      published.theory,
      new Ancestry(names, this.#analyser.index),
      uses.marks,
    );
    const declaring = [
      ...uses.marks.all.filter(({ declares }) => declares),
      ...published.theory.furtherMarks,
    ];
    // Of marks at one place, the first counts.
    const others = uses.marks.all.filter(({ declares }) => !declares);
    const marks = new Marks([...declaring, ...exact, ...others]);
    return {
      ...uses,
      marks: new Marks(marks.all.filter((mark) => mark.role || mark.refersTo || mark.declares)),
    };
  }

  #marksOf(page: PublishedPage, own: PublishedTheory, ancestry: Ancestry, read: Marks): Mark[] {
    const marks: Mark[] = [];
    const variables: Mark[] = [];
    const unlinked: Mark[] = [];
    for (const link of page.links) {
      const [, before = '', text = ''] = EDGE_CONTROLS.exec(page.text.slice(link.start, link.end)) ?? [];
      const start = own.alignment.moved(link.start + before.length);
      const [path = '', anchor] = link.href.split('#');
      if (start === undefined || anchor === undefined || !text || path.endsWith('.ML.html')) continue;
      const end = start + text.length;
      const [found] = read.between(start, end);
      const { name, kind } = entityOf(percentDecoded(anchor));
      if (isToolKind(kind) || found?.role === 'method' || found?.role === 'attribute') continue;
      const home = ancestry.named(baseName(basename(percentDecoded(path), '.html')));
      const there = home && this.#published(home)?.theory;
      const refersTo = there
        ? there.declarationAt(percentDecoded(anchor))
        : home && withoutPage(home, kind, name, found);
      const isName = /^[\w\\].*[\w'>]$|^\w$/s.test(text) && name.endsWith(text);
      const role =
        found?.end === end && found.role !== 'bound' ? found.role : isName ? ROLES[kind] : undefined;
      const isLocal = !refersTo && !name;
      (isLocal ? unlinked : marks).push({ start, end, refersTo, role: isLocal ? undefined : role });
    }
    // The arguments of a definition are marked as both bound and free, and the outer mark ends last.
    for (const variable of page.variables.toReversed()) {
      const start = own.alignment.moved(variable.start);
      if (start === undefined) continue;
      const end = start + variable.end - variable.start;
      variables.push({ start, end, role: variable.isBound ? 'bound' : undefined });
    }
    return [...marks, ...variables, ...unlinked];
  }

  #published(names: TheoryNames): { page: PublishedPage; theory: PublishedTheory } | undefined {
    const { key, name, session } = names.origin;
    if (this.#read.has(key)) return this.#read.get(key);
    const source = this.#analyser.sourceOf(key);
    const named = [...(this.#paths.get(name) ?? []), ...(this.#paths.get(`${session}.${name}`) ?? [])];
    const path =
      named.find((each) => basename(dirname(each)) === session) ??
      (named.length === 1 ? named[0] : undefined);
    const file = source && path !== undefined ? this.#files.read(path, path) : undefined;
    const page = file && readPublishedPage(file.text, this.#symbols);
    const result = page && source && { page, theory: new PublishedTheory(page, names, source.file.text) };
    this.#read.set(key, result);
    return result;
  }
}

/** For a link into a theory whose own page is missing: the declaration of that name, or what the sources gave. */
function withoutPage(
  home: TheoryNames,
  kind: string,
  name: string,
  found: Mark | undefined,
): Declaration | undefined {
  const isMeant = (each: Declaration | undefined): boolean =>
    each?.kind === kind && (each.name === name || each.alias === name);
  const named = home.entries.find(({ declaration }) => isMeant(declaration))?.declaration;
  return named ?? (found?.refersTo?.origin.key === home.origin.key ? found.refersTo : undefined);
}
