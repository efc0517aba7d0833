// Holds the statements that are taken from the sources against what Isabelle prints for the same @{thm}.
// usage: node bench/values.js [--library DIR] [--verbose], after npm run compile
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Diagnostics } from '../dist/base/source/diagnostics.js';
import { filesByName } from '../dist/base/source/files-by-name.js';
import { showsSource } from '../dist/typeset/antiquotations/logical.js';
import { discoverManuals } from '../dist/typeset/manual/discover.js';
import { loadManual } from '../dist/typeset/manual/load.js';
import { ownSurroundings } from '../dist/typeset/manual/surroundings.js';
import { align } from '../dist/typeset/values/align.js';
import { SourceStatements } from '../dist/typeset/values/from-source.js';
import { memo } from '../dist/typeset/values/memo.js';
import { outlineOf } from '../dist/typeset/values/outline.js';
import { readOutputFile } from '../dist/typeset/values/output-file.js';
import { readPrinted } from '../dist/typeset/values/printed.js';

const SHARED = fileURLToPath(new URL('../../shared', import.meta.url));
const { library, verbose } = parseArgs({
  options: { library: { type: 'string', multiple: true, default: [] }, verbose: { type: 'boolean' } },
}).values;

const surroundings = ownSurroundings(library);

const ASCII = {
  '==>': '⟹',
  '-->': '⟶',
  '=>': '⇒',
  '==': '≡',
  '!!': '⋀',
  '~=': '≠',
  '<=': '≤',
  '⟷': '=',
  '%': 'λ',
  '&': '∧',
  '|': '∨',
  '~': '¬',
};

/** Without what is only spelling: blanks, brackets, `?`, qualifiers, simple type constraints and ASCII forms. */
function spelling(text) {
  return text
    .replace(/\\<\^\w+>|\b[A-Z]\w+\.(?=\w)|::\s*'?\w+/g, '')
    .replace(/==>|-->|=>|==|!!|~=|<=|[⟷%&|~]/g, (sign) => ASCII[sign])
    .replaceAll(';', '⟹')
    .replace(/[\s?()⟦⟧"]/g, '');
}

/** Each @{thm} that prints a statement, with Isabelle's text and ours. The alignment here does not consult ours. */
function* theorems(source, output) {
  const { theories, files, symbols, analyser } = loadManual(source, surroundings, new Diagnostics(), [
    output,
  ]);
  const outline = memo(outlineOf);
  const statements = new SourceStatements(outline, analyser);
  const paths = filesByName([output], '.tex', files);
  for (const { theory, options } of theories) {
    const [path] = paths.get(theory.name) ?? [];
    const found = path ? align(outline(theory), readOutputFile(readFileSync(path, 'utf8'))) : [];
    for (const [antiquotation, latex] of found.flatMap((paragraph) => [...paragraph])) {
      if (antiquotation.name !== 'thm' || showsSource(antiquotation, options)) continue;
      const printed = readPrinted(latex, symbols).text;
      const use = outline(theory).uses.get(antiquotation);
      // Old manuals set the option `source` in ML, so that this prints a name.
      if (use.key === `thm ${printed}`) continue;
      const stated = statements.of(use, theory)?.map(({ text }) => symbols.decode(text));
      yield { key: use.key, printed, stated: stated?.join('\n') };
    }
  }
}

const rows = {};
for (const line of readFileSync(join(SHARED, 'cases.tsv'), 'utf8').trim().split('\n').slice(1)) {
  const [name, path, session, output] = line.split('\t');
  if (output === '-') continue;
  const source = discoverManuals(join(SHARED, path), [], new Diagnostics()).find(
    (each) => session === '-' || each.name === session,
  );
  const all = [...theorems(source, join(SHARED, output))];
  const filled = all.filter(({ stated }) => stated !== undefined);
  const others = filled.filter(({ stated, printed }) => spelling(stated) !== spelling(printed));
  if (all.length > 0)
    rows[name] = {
      uses: all.length,
      filled: filled.length,
      same: filled.length - others.length,
      other: others.length,
    };
  for (const { key, stated, printed } of verbose ? others : []) {
    console.log([`${name}: ${key}`, stated, printed].map((text) => text.replace(/\s+/g, ' ')).join('\n    '));
  }
}
const sum = (column) => [column, Object.values(rows).reduce((total, row) => total + row[column], 0)];
console.table({ ...rows, all: Object.fromEntries(['uses', 'filled', 'same', 'other'].map(sum)) });
