import { dirname, join } from 'node:path';
import type { Location } from '../source/source-file.js';
import type { SourceTree } from '../source/source-tree.js';
import type { Stream } from '../tree/stream.js';
import { text } from '../tree/walk.js';
import type { ManualSource } from './discover.js';
import type { DocumentTheory } from './document-theories.js';

export interface Variant {
  name: string;
  tags: string;
}

/** The wanted one of the session's `document_variants`, or else its first. */
export function chooseVariant({ session }: ManualSource, wanted: string | undefined): Variant {
  const variants = (session?.options.get('document_variants') ?? 'document')
    .split(':')
    .map((entry): Variant => {
      const [name = '', tags = ''] = entry.split('=');
      return { name, tags };
    });
  return variants.find(({ name }) => name === wanted) ?? (variants[0] as Variant);
}

/** The paths at which LaTeX would find a file of this name: among the `document_files`, or in the document's folder. */
export function documentPaths({ session, main }: ManualSource, name: string): string[] {
  const listed = session?.documentFiles.filter((file) => join(file.name) === join(name)) ?? [];
  const folder = session ? join(session.folder, 'document') : main && dirname(main);
  return [...listed.map((file) => file.path), ...(folder ? [join(folder, name)] : [])];
}

export function findMainFile(source: ManualSource, variant: Variant, files: SourceTree): string | undefined {
  const names = [`root_${variant.name}.tex`, 'root.tex'];
  return (
    source.main ?? names.flatMap((name) => documentPaths(source, name)).find((path) => files.isFile(path))
  );
}

/** The main file for theories that come without one. A manual without a name gets no title. */
export function writeDefaultMainFile(
  main: Stream,
  name: string,
  theories: readonly DocumentTheory[],
  at: Location,
): void {
  const hasChapters = theories.some(
    ({ theory, listed }) => listed && /\bchapter\s*(\\<open>|\{\*|["%])/.test(theory.file.text),
  );
  const packages = 'isadoc-manual,pdfsetup,underscore,railsetup,ttbox,supertabular';
  main
    .write(`\\documentclass{${hasChapters ? 'report' : 'article'}}\\usepackage{${packages}}`, at)
    .write('\\isabellestyle{literalunderscore}\\date{}\\title{', at)
    .node(text(name), at)
    .write(`}\\begin{document}${name ? '\\maketitle' : ''}\\input{session}\\end{document}\n`, at);
}
