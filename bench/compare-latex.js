// Builds documents with LaTeX and with isadoc, and compares their words and the numbers of their labels.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { archiveEntry, ownDocument } from './compare/documents.js';
import { withIsadoc } from './compare/with-isadoc.js';
import { withLatex } from './compare/with-latex.js';
import { differences, wordsOf } from './compare/words.js';

const USAGE = `Usage: node bench/compare-latex.js [NAME | FILE.tex ...] [options]
       node bench/compare-latex.js --archive FOLDER --styles FOLDER [ENTRY...] [options]

Compares the documents in bench/latex, or entries of the archive without their theories.
It needs pdflatex with the cm-super fonts, bibtex, biber, pdftotext and diff. Run \`npm run compile\` first.

  --archive FOLDER  the folder that holds the entries
  --styles FOLDER   Isabelle's lib/texinputs
  --every N         take every Nth entry of the archive (1)
  --punctuation     compare the marks between words too
  --verbose         also list words that only moved, and print both texts
  --cache FOLDER    keep LaTeX's results and converted figures here`;

const OWN_DOCUMENTS = join(import.meta.dirname, 'latex');

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    archive: { type: 'string' },
    styles: { type: 'string' },
    every: { type: 'string', default: '1' },
    punctuation: { type: 'boolean' },
    verbose: { type: 'boolean' },
    cache: { type: 'string', default: join(tmpdir(), 'isadoc-compare-latex') },
    help: { type: 'boolean' },
  },
});
if (options.help || Boolean(options.archive) !== Boolean(options.styles)) {
  console.error(USAGE);
  process.exit(2);
}

function chosenDocuments() {
  const { archive, styles, every } = options;
  if (!archive) {
    const all = readdirSync(OWN_DOCUMENTS).flatMap((file) => file.match(/.*(?=\.tex$)/) ?? []);
    const pathOf = (name) => (name.endsWith('.tex') ? name : join(OWN_DOCUMENTS, `${name}.tex`));
    return (names.length > 0 ? names : all).map((name) => ownDocument(pathOf(name)));
  }
  const all = readdirSync(archive)
    .filter((name) => existsSync(join(archive, name, 'document', 'root.tex')))
    .sort()
    .filter((_, index) => index % Number(every) === 0);
  return (names.length > 0 ? names : all).map((name) => archiveEntry(join(archive, name), styles));
}

function wrongLabels(print, site) {
  // The class memoir adds the title to the number.
  const bare = (number) =>
    wordsOf(number.replace(/^\\M@TitleReference ?\{(.*?)\}.*/, '$1').replace(/\\[A-Za-z@]+/g, '')).join(' ');
  return Object.entries(print).flatMap(([name, number]) =>
    name in site && bare(site[name]) === bare(number)
      ? []
      : [`label ${name}: LaTeX has ${number}, isadoc ${site[name] ?? 'no such label'}`],
  );
}

function describe({ after, print, site, missing, extra }) {
  const shown = (words) => (words.length > 30 ? [...words.slice(0, 30), '…'] : words).join(' ');
  const unmatched =
    print.length + site.length > 10 ? ` (lacks: ${shown(missing)}; adds: ${shown(extra)})` : '';
  return `after "${after}": LaTeX has "${shown(print)}", isadoc "${shown(site)}"${unmatched}`;
}

async function compare({ main, gather }) {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-compare-'));
  try {
    gather(folder);
    const print = withLatex(folder, main, options.cache);
    if (print.errors.length > 0)
      return { verdict: 'LaTeX fails', words: 0, labels: 0, details: print.errors };
    const site = await withIsadoc(folder, main, join(options.cache, 'figures'));
    // Print has the heading of a bibliography even where nothing is cited.
    const text = site.hasBibliography
      ? print.text
      : print.text.replace(/^\f?(References|Bibliography)$/m, '');
    const printed = wordsOf(text, options);
    const { changed, moved } = differences(printed, wordsOf(site.text, options), {
      formulas: wordsOf(site.formulas, options),
      additions: wordsOf(site.additions, options),
    });
    const faults = [...changed.map(describe), ...wrongLabels(print.labels, site.labels)];
    const details = [...faults, ...site.warnings.map(({ code, message }) => `${code}: ${message}`)];
    if (options.verbose)
      details.push(
        ...moved.map((place) => `moved ${describe(place)}`),
        `LaTeX:\n${print.text}`,
        `isadoc:\n${site.text}`,
      );
    const isWarned = site.warnings.some(({ code }) =>
      /^(unsupported-|substituted-|publisher-notice)/.test(code),
    );
    const verdict = faults.length === 0 ? 'same' : isWarned ? 'reported' : 'DIFFERS';
    return { verdict, words: printed.length, labels: Object.keys(print.labels).length, details };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const results = [];
for (const document of chosenDocuments()) {
  const result = await compare(document);
  results.push(result);
  console.log([`${result.verdict.padEnd(12)}${document.name}`, ...result.details].join('\n    '));
}
const count = (verdict) => results.filter((result) => result.verdict === verdict).length;
const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
console.log(
  `${count('same')} the same, ${count('reported')} differ with a warning, ${count('DIFFERS')} differ without one, ` +
    `${count('LaTeX fails')} fail in LaTeX; ${total('words')} words, ${total('labels')} labels`,
);
process.exitCode = count('DIFFERS') > 0 ? 1 : 0;
