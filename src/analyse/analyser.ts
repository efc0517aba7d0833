import { realPath } from '../base/source/paths.js';
import type { Excerpt, SourceFile } from '../base/source/source-file.js';
import type { Origin } from '../base/tree/declaration.js';
import { commandsOf, parsed } from '../read/isabelle/parsed-theory.js';
import type { Theory } from '../read/isabelle/theories.js';
import { analyseCommands } from './analyse-commands.js';
import type { AnalysisCache, KeptAnalysis } from './analysis-cache.js';
import type { Library } from './library.js';
import type { LinkedTheories, LinkedTheory } from './linked-theories.js';
import { digestOfNames } from './names/digest.js';
import { NameIndex } from './names/name-index.js';
import { emptyNames, type Import } from './names/theory-names.js';
import type { TheoryAnalysis } from './theory-analysis.js';

export interface AnalyserSetting {
  /** The theories that the manual may show. Of all others, only the declarations are wanted. */
  shown: readonly Theory[];
  /** Where imports are looked for that the sources do not have: in other sites first, and then in a library. */
  linked: LinkedTheories;
  library: Library;
  cache: AnalysisCache;
  /** Reads a file that a theory loads, if it is at hand. */
  readFile(theory: Theory, path: Excerpt): SourceFile | undefined;
}

/** A theory whose names are wanted: from its source, or as another site gives them. */
type Unit = Theory | LinkedTheory;

interface Known extends TheoryAnalysis {
  digest: string;
  source: Theory | undefined;
}

const isSource = (unit: Unit): unit is Theory => 'file' in unit;

/** Analyses a manual's theories and all that they import, each once and after its imports. */
export class Analyser {
  readonly index: NameIndex = new NameIndex();
  readonly #setting: AnalyserSetting;
  readonly #shown: ReadonlySet<string>;
  readonly #keys = new Map<Theory, string>();
  readonly #known = new Map<string, Known>();

  constructor(setting: AnalyserSetting) {
    this.#setting = setting;
    this.#shown = new Set(setting.shown.map((theory) => this.#keyOf(theory)));
    setting.cache.dropUsesExcept(this.#shown);
  }

  /** The imports are analysed first. The walk keeps its own stack, since a chain of imports may be longer than JavaScript's. */
  analyse(theory: Theory): TheoryAnalysis {
    const opened = new Set<string>();
    const stack: { unit: Unit; imports?: [string, Unit | undefined][] }[] = [{ unit: theory }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const key = this.#keyOf(top.unit);
      if (this.#known.has(key) || (!top.imports && opened.has(key))) stack.pop();
      else if (top.imports) this.#known.set(key, this.#finish(top.unit, top.imports));
      else {
        opened.add(key);
        top.imports = this.#importsOf(top.unit);
        for (const [, unit] of top.imports.toReversed()) if (unit) stack.push({ unit });
      }
    }
    return this.#known.get(this.#keyOf(theory)) as Known;
  }

  /** The source of a theory that has been analysed, by its origin's key. */
  sourceOf(key: string): Theory | undefined {
    return this.#known.get(key)?.source;
  }

  #keyOf(unit: Unit): string {
    if (!isSource(unit)) return unit.names.origin.key;
    const key = this.#keys.get(unit) ?? realPath(unit.file.path);
    this.#keys.set(unit, key);
    return key;
  }

  /** Each import as it is written, with the theory that it means if that is anywhere to be found. */
  #importsOf(unit: Unit): [string, Unit | undefined][] {
    const { linked, library } = this.#setting;
    const elsewhere = (name: string): Unit | undefined => linked.find(name) ?? library.find(name);
    if (!isSource(unit)) return unit.names.imports.map(({ name }) => [name, elsewhere(name)]);
    const atHand = unit.imports.values();
    return (unit.header?.imports ?? []).map(({ text: name }) => {
      if (unit.absent.includes(name)) return [name, elsewhere(name)];
      const imported: Theory | undefined = atHand.next().value;
      const inSite =
        library.has(unit) && imported?.session && linked.find(`${imported.session.name}.${imported.name}`);
      return [name, inSite || imported];
    });
  }

  #finish(unit: Unit, found: readonly [string, Unit | undefined][]): Known {
    // An import that is not known by now is part of a cycle.
    const known = found.map(([, imported]) => imported && this.#known.get(this.#keyOf(imported)));
    const imports = found.map(
      ([name], position): Import => ({ name, key: known[position]?.names.origin.key }),
    );
    const inherited = found.map(([name], position) => `${name} ${known[position]?.digest}`).join('\n');
    if (isSource(unit)) return { ...this.#ofSource(unit, imports, inherited), source: unit };
    const names = { ...unit.names, imports };
    this.index.addTheory(names);
    return {
      names,
      uses: undefined,
      digest: digestOfNames(names, unit.digest + inherited),
      source: undefined,
    };
  }

  #ofSource(theory: Theory, imports: readonly Import[], inherited: string): KeptAnalysis {
    const { cache, library } = this.#setting;
    const key = this.#keyOf(theory);
    const origin: Origin = {
      key,
      name: theory.name,
      session: theory.session?.name,
      published: library.pageOf(theory),
    };
    const context = `${JSON.stringify(origin)}\n${inherited}`;
    const kept = cache.get(key);
    const isUnchanged = kept?.context === context && kept.file.text === theory.file.text;
    if (isUnchanged) theory.parsed ??= kept.parsed;
    const holds =
      isUnchanged && (kept.uses !== undefined || !this.#shown.has(key)) && this.#loadsTheSame(theory, kept);
    if (holds) this.index.addTheory(kept.names);
    const analysis = holds ? kept : this.#run(theory, origin, imports, context);
    cache.set(key, analysis);
    return analysis;
  }

  #loadsTheSame(theory: Theory, { file, loaded }: KeptAnalysis): boolean {
    // A library is read only once, so its theories are the very same.
    if (file === theory.file) return true;
    const at = theory.file.at(0);
    return [...loaded].every(([path, text]) => this.#readFile(theory, { text: path, at })?.text === text);
  }

  #readFile(theory: Theory, path: Excerpt): SourceFile | undefined {
    const { library, readFile } = this.#setting;
    return library.has(theory) ? library.readFile(theory, path) : readFile(theory, path);
  }

  #run(theory: Theory, origin: Origin, imports: readonly Import[], context: string): KeptAnalysis {
    const names = emptyNames(origin, imports);
    this.index.addTheory(names);
    const loaded = new Map<string, string | undefined>();
    const uses = analyseCommands(commandsOf(theory), {
      theory: names,
      index: this.index,
      wantsUses: this.#shown.has(origin.key),
      readFile: (path) => {
        const file = this.#readFile(theory, path);
        loaded.set(path.text, file?.text);
        return file;
      },
    });
    return {
      names,
      uses,
      file: theory.file,
      parsed: parsed(theory),
      context,
      loaded,
      digest: digestOfNames(names, context),
    };
  }
}
