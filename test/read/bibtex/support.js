import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { formatBibliography } from '../../../src/read/bibtex/bibliography.ts';

/** Formats one database or several. `texts` has `|` for `\newblock`; `faults` are `code line:column`. */
export function format(databases, style = 'plain', cited = ['*']) {
  const diagnostics = new Diagnostics();
  const { preamble, entries } = formatBibliography({
    databases: [databases].flat().map((text, index) => new SourceFile(`${index}.bib`, text)),
    style,
    styleAt: new SourceFile('root.tex', '\n\\bibliographystyle').at(1),
    cited,
    diagnostics,
  });
  return {
    preamble,
    keys: entries.map(({ key }) => key),
    labels: entries.map(({ label }) => label),
    texts: entries.map(({ text }) => text.replaceAll('\n\\newblock ', ' | ')),
    faults: diagnostics.all.map(({ code, line, column }) => `${code} ${line}:${column}`),
  };
}
