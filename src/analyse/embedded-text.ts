import type { Excerpt } from '../base/source/source-file.js';
import { antiquotationsIn, type FoundAntiquotation } from './antiquotations.js';
import { ArgumentReader } from './argument-reader.js';
import type { Declarer } from './declarer.js';
import { Findings } from './findings.js';
import type { Mark } from './marks.js';
import { toolsIn } from './ml-tools.js';
import type { NameMeaning } from './names/name-spaces.js';
import type { Scope } from './names/scope.js';
import type { StandardNames } from './names/standard-names.js';
import { baseName, localName } from './names/theory-names.js';
import type { AntiquotationNames, QuotableFact } from './theory-analysis.js';

/** Analyses what commands hold in other languages: document text and ML. */
export class EmbeddedText {
  readonly antiquotations = new Map<number, AntiquotationNames>();
  readonly #scope: Scope;
  readonly #standard: StandardNames;
  readonly #declarer: Declarer;

  constructor(scope: Scope, standard: StandardNames, declarer: Declarer) {
    this.#scope = scope;
    this.#standard = standard;
    this.#declarer = declarer;
  }

  document(source: Excerpt): void {
    for (const antiquotation of antiquotationsIn(source)) {
      const findings = new Findings(this.#scope, this.#standard);
      const facts = new Map<string, QuotableFact>();
      findings.onFact = (name, meaning) => {
        const fact = this.#quotable(name, meaning);
        if (fact) facts.set(name, fact);
      };
      this.#read(antiquotation, findings);
      const { text, at } = antiquotation;
      const marks = new Map<string, Mark>();
      const ambiguous = new Set<string>();
      for (const mark of findings.marks) {
        const spelling = text.slice(mark.start - at.offset, mark.end - at.offset);
        const other = marks.get(spelling);
        // A name with two meanings in one term gets neither.
        if (other && other.refersTo !== mark.refersTo) ambiguous.add(spelling);
        marks.set(spelling, ambiguous.has(spelling) ? { start: mark.start, end: mark.end } : mark);
      }
      if (marks.size > 0) this.antiquotations.set(at.offset, { text, marks, facts });
    }
  }

  /** Declares the tools that the code sets up, and with `findings` marks the names in its antiquotations. */
  ml(source: Excerpt, findings: Findings | undefined): void {
    if (findings) for (const antiquotation of antiquotationsIn(source)) this.#read(antiquotation, findings);
    for (const { kind, name, description, parameters, isCollection } of toolsIn(source)) {
      // The header has declared a command's keyword, and this is where the command gets its meaning.
      const keyword = kind === 'command' ? this.#scope.find(kind, name.text)?.entry : undefined;
      const declaration = this.#declarer.declare(kind, name, { keywordKind: keyword?.keywordKind });
      Object.assign(declaration, { description, parameters, sameAs: keyword?.declaration?.key });
      if (isCollection) this.#declarer.generate('fact', name.text, declaration);
    }
  }

  #read({ arguments: tokens, analysis }: FoundAntiquotation, findings: Findings): void {
    const depth = this.#scope.open();
    const reader = new ArgumentReader(tokens, { scope: this.#scope, findings });
    analysis(reader);
    reader.finish();
    this.#scope.closeTo(depth);
  }

  /** Outside its locale or block, a fact has further assumptions and variables that its command does not show. */
  #quotable(
    name: string,
    { entry, theory, isInstance, possibleHiders }: NameMeaning,
  ): QuotableFact | undefined {
    const { home, declaration, isConditional } = entry;
    const isInItsLocale =
      !home ||
      (home.name === this.#scope.locale?.name && !name.includes(`${baseName(home.name)}.`)) ||
      (home.isClass && !name.includes('.'));
    if (!declaration || isInstance || possibleHiders.length > 0 || isConditional || !isInItsLocale)
      return undefined;
    const base = baseName(name);
    return {
      theoryKey: theory.origin.key,
      declarationKey: declaration.key,
      localName: localName({ ...entry, base }),
    };
  }
}
