import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../src/base/source/diagnostics.ts';
import { SourceFile } from '../../src/base/source/source-file.ts';
import { formatBibliography } from '../../src/read/bibtex/bibliography.ts';
import { readHeader } from '../../src/read/isabelle/header.ts';
import { NO_HERITAGE } from '../../src/read/isabelle/heritage.js';
import { keywordsFor } from '../../src/read/isabelle/keywords.ts';
import { outerTokens } from '../../src/read/isabelle/outer-lexer.ts';
import { parseRoot } from '../../src/read/isabelle/root-file.ts';
import { Symbols } from '../../src/read/isabelle/symbols.ts';
import { buildSite } from '../../src/site/build.ts';
import { safeShape } from '../../src/typeset/figures/safe-svg.ts';
import { parseXml, toXml } from '../../src/typeset/figures/xml.ts';
import { parseMarkdown, presentMarkdown } from '../../src/typeset/markdown/present.ts';
import { presentTheory } from '../../src/typeset/theory/present.ts';
import { readOutputFile } from '../../src/typeset/values/output-file.ts';
import { folderWith } from '../support/build.js';
import { hasShared, shared } from '../support/shared.js';
import { MANUAL } from './manual.js';
import { mutate, randomFrom } from './mutate.js';

const r = String.raw;
const RUNS = Number(process.env.FUZZ_RUNS ?? 10);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const TIMEOUT = 6000 * RUNS;

/** The first seed for each way in which `attempt` fails. */
async function failures(runs, attempt) {
  const seeds = {};
  for (let seed = FIRST_SEED; seed < FIRST_SEED + runs; seed++) {
    try {
      await attempt(randomFrom(seed));
    } catch (error) {
      seeds[error.stack.split('\n', 3).join(' ')] ??= seed;
    }
  }
  return seeds;
}

const symbols = new Symbols();
const keywords = keywordsFor({ absent: ['Main'], declared: new Map(), legacy: true });
const theoryIn = (file) => ({ name: 'A', file, imports: [], absent: [], heritage: NO_HERITAGE });
const settings = (diagnostics) => ({ symbols, keywords, diagnostics, options: new Map() });
const PRESENTATION = { name: 'A', comments: 'suggest' };
const PLACE = { folder: '', isLanding: false, staticFile: () => undefined };
const STYLES = ['plain', 'alpha', 'abbrv', 'unsrt', 'amsalpha', 'plainnat'];

/** The parser refuses malformed XML with a plain `Error`, which its callers report. Any other kind is a bug. */
function shapesIn(xml) {
  try {
    return parseXml(xml);
  } catch (error) {
    if (error.constructor !== Error) throw error;
    return [];
  }
}

const PARSERS = [
  [
    'theories',
    MANUAL['A.thy'],
    (saved, diagnostics) => {
      const file = symbols.encode(saved);
      const tokens = Array.from(outerTokens({ text: file.text, at: file.at(0) }), ({ text }) => text);
      expect(tokens.join('')).toBe(file.text);
      readHeader(file);
      presentTheory(theoryIn(file), settings(diagnostics), PRESENTATION);
    },
  ],
  [
    'rails',
    r`text ‹\<^rail>‹a: @@{command b} (c | 'd' @{syntax e}?) \<newline> (f + @'and'); g: () | h * ','››`,
    (file, diagnostics) => presentTheory(theoryIn(symbols.encode(file)), settings(diagnostics), PRESENTATION),
  ],
  ['ROOT files', MANUAL.ROOT, parseRoot],
  [
    'BibTeX',
    r`${MANUAL['document/root.bib']}@inproceedings(b, author = "de la B, Jr, {\'E}. and others", crossref = {müller}, pages = {1-2}, month = jan # "~1")`,
    (file, diagnostics, random) =>
      formatBibliography({
        databases: [file],
        style: STYLES[random(STYLES.length)],
        styleAt: file.at(0),
        cited: ['*'],
        diagnostics,
      }),
  ],
  [
    'Markdown',
    `${MANUAL['notes.md']}\n> 1. $x$[^n] ![a](b) [c][d]\n\n[^n]: note\n\n[d]: e.md\n`,
    (file, diagnostics) =>
      presentMarkdown(parseMarkdown('a.md', file, diagnostics), PLACE, settings(diagnostics)),
  ],
  [
    "Isabelle's LaTeX",
    r`\begin{isabellebody}\setisabellecontext{A}\begin{isamarkuptext}a \isa{x\isactrlsub {\isadigit{1}}{\isacharcolon}{\kern0pt}}
    \begin{isabelle}%\ y\isanewline\end{isabelle}\end{isamarkuptext}\isacommand{end}\end{isabellebody}`,
    ({ text }) => readOutputFile(text),
  ],
  [
    'SVG',
    '<svg onload="a"><!-- c --><style>a{b:url(#c)}</style><script>a</script><use href="#a"/><text>&lt;<![CDATA[<b>]]></text></svg>',
    ({ text }) => {
      const kept = shapesIn(text).flatMap((shape) => safeShape(shape, 'file', new Set()) ?? []);
      expect(
        kept
          .map(toXml)
          .join('')
          .replace(/"[^"]*"/g, ''),
      ).not.toMatch(/<script|<[^>]* onload=/);
    },
  ],
];

test.each(PARSERS)(
  'the parser of %s takes any mutation',
  async (_, source, parse) => {
    const attempt = (random) => parse(new SourceFile('a', mutate(source, random)), new Diagnostics(), random);
    expect(await failures(RUNS * 10, attempt)).toEqual({});
  },
  TIMEOUT,
);

/** Builds with one of the files mutated, and puts it back. */
async function buildMutated(paths, options, random) {
  const path = paths[random(paths.length)];
  const original = readFileSync(path, 'utf8');
  writeFileSync(path, mutate(original, random));
  const { pages, diagnostics } = await buildSite(options).finally(() => writeFileSync(path, original));
  expect(diagnostics.filter(({ line, column }) => !(line > 0 && column > 0))).toEqual([]);
  expect(pages.length + diagnostics.length).toBeGreaterThan(0);
  for (const { content } of pages) {
    const ids = content.match(/ id="[^"]*"(?=[^<>]*>)/g) ?? [];
    expect(new Set(ids).size, 'ids are unique').toBe(ids.length);
  }
}

test(
  'a small manual builds with any of its files mutated',
  async () => {
    const folder = folderWith(MANUAL);
    const paths = Object.keys(MANUAL).map((name) => join(folder, name));
    expect(await failures(RUNS, (random) => buildMutated(paths, { sources: [folder] }, random))).toEqual({});
  },
  TIMEOUT,
);

describe.skipIf(!hasShared)('a real manual', () => {
  test.each(['Eisbach', 'Functions', 'Sledgehammer', 'System'])(
    '%s builds with a file mutated',
    async (name) => {
      const folder = folderWith({});
      cpSync(shared('corpus/2024/src/Doc'), folder, { recursive: true });
      const names = [
        ...readdirSync(join(folder, name), { recursive: true }).map((file) => join(name, file)),
        'isar.sty',
        'iman.sty',
      ];
      const paths = names.filter((file) => /\.(thy|tex|sty)$/.test(file)).map((file) => join(folder, file));
      const options = { sources: [folder], sessions: [name] };
      expect(await failures(Math.ceil(RUNS / 10), (random) => buildMutated(paths, options, random))).toEqual(
        {},
      );
    },
    TIMEOUT,
  );
});
