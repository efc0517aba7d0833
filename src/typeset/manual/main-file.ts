import { Diagnostics } from '../../base/source/diagnostics.js';
import type { Location } from '../../base/source/source-file.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Stream } from '../../base/tree/stream.js';
import { text } from '../../base/tree/walk.js';
import type { ManualSource } from './discover.js';
import { documentPaths } from './document-paths.js';
import type { DocumentTheory } from './document-theories.js';

export interface Variant {
  name: string;
  tags: string;
}

export function variantsOf({ session }: ManualSource): Variant[] {
  return (session?.options.get('document_variants') ?? 'document').split(':').map((entry): Variant => {
    const [name = '', tags = ''] = entry.split('=');
    return { name, tags };
  });
}

/** The wanted one of the session's `document_variants`, or else its first. */
export function chooseVariant(source: ManualSource, wanted: string | undefined): Variant {
  const variants = variantsOf(source);
  return variants.find(({ name }) => name === wanted) ?? (variants[0] as Variant);
}

export function findMainFile(
  variant: Variant,
  candidates: (name: string) => string[],
  files: SourceTree,
): string | undefined {
  return [`root_${variant.name}.tex`, 'root.tex'].flatMap(candidates).find((path) => files.isFile(path));
}

/** It looks ahead of the manual's own reading, and leaves any fault for that to report. */
export function hasOwnMainFile(source: ManualSource, variant: string | undefined): boolean {
  const diagnostics = new Diagnostics();
  const files = new SourceTree(source.roots, diagnostics);
  const candidates = documentPaths(source, files, diagnostics);
  return findMainFile(chooseVariant(source, variant), candidates, files) !== undefined;
}

/** The main file for theories that come without one. A manual without a name gets no title. What it cites
 * comes from the bibliographies among its `document_files`. */
export function writeDefaultMainFile(
  main: Stream,
  { name, session }: ManualSource,
  theories: readonly DocumentTheory[],
  at: Location,
): void {
  const texts = theories
    .filter(({ listed, isBorrowed }) => listed || isBorrowed)
    .map(({ theory }) => theory.file.text);
  const hasChapters = texts.some((source) => /\bchapter\s*(\\<open>|\{\*|["%*])/.test(source));
  const packages = 'isadoc-manual,pdfsetup,underscore,railsetup,ttbox,supertabular';
  main
    .write(`\\documentclass{${hasChapters ? 'report' : 'article'}}\\usepackage{${packages}}`, at)
    .write('\\isabellestyle{literalunderscore}\\date{}\\title{', at)
    .node(text(name), at)
    .write(`}\\begin{document}${name ? '\\maketitle' : ''}`, at);
  for (const { theory, isBorrowed } of theories)
    if (isBorrowed) main.write('\\input{', at).node(text(theory.name), at).write('}\n\n', at);
  main.write('\\input{session}', at);
  const databases = (session?.documentFiles ?? [])
    .map((file) => file.name)
    .filter((file) => file.endsWith('.bib'));
  if (databases.length > 0 && texts.some((source) => /(\\|@\{|\\<\^)(no)?cite/.test(source))) {
    const names = databases.map((file) => file.replace(/\.bib$/, '')).join(',');
    main.write('\\bibliographystyle{plain}\\bibliography{', at).node(text(names), at).write('}', at);
  }
  main.write('\\end{document}\n', at);
}
