// Writes src/analyse/names/distribution-names.ts from Isabelle's sources. Run it for each release of Isabelle:
//   npm run compile && node scripts/distribution-names.js ISABELLE_HOME
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Analyser } from '../dist/analyse/analyser.js';
import { AnalysisCache } from '../dist/analyse/analysis-cache.js';
import { LinkedTheories } from '../dist/analyse/linked-theories.js';
import { isShortWord } from '../dist/analyse/names/theory-names.js';
import { openLibrary } from '../dist/typeset/manual/surroundings.js';

/** The folders in src/HOL that other libraries import from most. */
const FOLDERS =
  `Algebra Analysis Cardinals Combinatorics Complex_Analysis Computational_Algebra Eisbach Library
  Number_Theory Probability`.split(/\s+/);
const TARGET = new URL('../src/analyse/names/distribution-names.ts', import.meta.url);

const sources = resolve(process.argv[2], 'src/HOL');
const library = openLibrary([sources]);
const analyser = new Analyser({
  shown: [],
  linked: new LinkedTheories([]),
  library,
  cache: new AnalysisCache(),
  readFile: () => undefined,
});

/** The names of these theories and of all that they import. */
function withImports(imported) {
  const found = new Set(imported.map((name) => analyser.analyse(library.find(name)).names));
  // The loop also visits what it adds.
  for (const { imports } of found) {
    for (const { key } of imports) if (key) found.add(analyser.index.theory(key));
  }
  return found;
}

/** The names that need no qualifier outside their locale, sorted. */
function basesOf(theories, isWanted) {
  const isOpen = ({ home, qualifiers, restriction, family }) =>
    !restriction && !family && (!home || home.isClass) && !qualifiers.some(({ isMandatory }) => isMandatory);
  const entries = [...theories].flatMap(({ entries }) =>
    entries.filter((entry) => isOpen(entry) && isWanted(entry)),
  );
  return [...new Set(entries.map(({ base }) => base))].sort();
}

const table = (names) => `\`\n${names.join(' ').replace(/(.{1,116})(?: |$)/g, '  $1\n')}\``;

const hol = withImports(['Complex_Main']);
const isHidden = (kind, base) =>
  [...hol].some(({ hidings }) =>
    hidings.some((each) => each.kind === kind && each.name.endsWith(`.${base}`)),
  );
// What packages generate is seldom written, and would treble the table.
const isSpelled = ({ base, declaration }) => /^\w+$/.test(base) && declaration?.name.endsWith(`.${base}`);
const holNames = (kind) =>
  basesOf(hol, (entry) => entry.kind === kind && isSpelled(entry) && !isHidden(kind, entry.base));

const sessions = FOLDERS.map((folder) => {
  const files = readdirSync(join(sources, folder)).filter((file) => file.endsWith('.thy'));
  const theories = withImports(files.map((file) => `HOL-${folder}.${file.slice(0, -'.thy'.length)}`));
  const own = [...theories].filter((theory) => !hol.has(theory));
  return `  [\n    'HOL-${folder}',\n    ${table(basesOf(own, ({ base }) => isShortWord(base)))},\n  ],\n`;
});

writeFileSync(
  TARGET,
  `// scripts/distribution-names.js writes this file from Isabelle's sources.

/** The classes of Complex_Main. */
export const HOL_CLASSES: string = ${table(holNames('class'))};

/** The constants of Complex_Main. */
export const HOL_CONSTANTS: string = ${table(holNames('const'))};

/** The short words that each session declares, with the sessions that it imports other than HOL. */
export const SHORT_NAMES_BY_SESSION: ReadonlyMap<string, string> = new Map([
${sessions.join('')}]);
`,
);
