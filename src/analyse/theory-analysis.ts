import type { SourceFile } from '../base/source/source-file.js';
import type { Declaration } from '../base/tree/declaration.js';
import type { Mark, Marks } from './marks.js';
import type { TheoryNames } from './names/theory-names.js';

/** A fact that an antiquotation names, where its statement reads there as it does in its command. */
export interface QuotableFact {
  /** That of the theory which states it. */
  theoryKey: string;
  /** That of the declaration which its name leads to. */
  declarationKey: string;
  /** Its name within its theory or locale, such as `f.simps`. */
  localName: string;
}

/** What the names in an antiquotation of the document mean. */
export interface AntiquotationNames {
  text: string;
  /** By spelling, since what is printed for the antiquotation is not laid out as it is written. */
  marks: ReadonlyMap<string, Mark>;
  facts: ReadonlyMap<string, QuotableFact>;
}

/** A file that a theory loads with `ML_file`. */
export interface LoadedFile {
  declaration: Declaration;
  file: SourceFile;
  marks: Marks;
}

/** What each name in a theory refers to. */
export interface Uses {
  marks: Marks;
  /** By the offset at which each starts. */
  antiquotations: ReadonlyMap<number, AntiquotationNames>;
  files: readonly LoadedFile[];
}

export interface TheoryAnalysis {
  names: TheoryNames;
  /** Absent for an import, of which only the declarations are wanted. */
  uses: Uses | undefined;
}
