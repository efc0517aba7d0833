// What LaTeX prints for a document. Results are kept by the hash of its files.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PLACE } from './words.js';

/** The PDF would give the large operators and brackets of formulas as letters, and a box as a digit. They are no words, so any sign will do. */
const LARGE_SYMBOLS = [
  ...'summation product integral contintegral union intersection logicaland logicalor unionsq unionmulti coproduct circleplus circlemultiply'
    .split(' ')
    .flatMap((name) => [`${name}text`, `${name}display`]),
  ...'paren bracket brace floor ceiling angbracket'
    .split(' ')
    .flatMap((name) =>
      ['big', 'Big', 'bigg', 'Bigg'].flatMap((size) => [`${name}left${size}`, `${name}right${size}`]),
    ),
  ...'a50 radicalbig radicalBig radicalbigg radicalBigg hatwide hatwider hatwidest tildewide tildewider tildewidest'.split(
    ' ',
  ),
];

/** Every page has this number, so that a page's number can be told from any other. */
const PAGE_NUMBER = '77777';

/** Slides have a talk's sections only in their navigation. Here each gets a slide, as it gets a heading on the site. */
const SLIDES_FOR_SECTIONS = Object.entries({
  part: '\\partname\\ \\insertromanpartnumber',
  section: '\\thesection',
  subsection: '\\thesection.\\thesubsection',
})
  .map(
    ([level, number]) => String.raw`
  \preto\beamer@atbegin${level}{\frame[noframenumbering]{${number}\ \insert${level}}}%
  \preto\beamer@atbegin${level}s{\frame[noframenumbering]{\insert${level}}}%`,
  )
  .join('');

/**
 * Takes away what only paper has: hyphenation, running heads, page numbers, the entries of the contents, and the text
 * within images.
 */
const WITHOUT_PAPER = String.raw`\makeatletter
\PassOptionsToPackage{demo}{graphics}
${LARGE_SYMBOLS.map((name) => `\\pdfglyphtounicode{${name}}{2217}`).join('')}
\AddToHook{begindocument/end}{%
  \hyphenpenalty=10000 \sloppy \emergencystretch=\hsize
  \ps@empty \let\pagestyle\@gobble \let\thispagestyle\@gobble \global\@specialpagefalse
  \gdef\thepage{${PAGE_NUMBER}}\let\pagenumbering\@gobble \def\reftextcurrent{on page \thepage}%
  \let\print@starttoc\@starttoc
  \def\@starttoc#1{\ifnum\pdfstrcmp{#1}{loe}=0 \print@starttoc{loe}\fi}%
  \ifdefined\beamer@atbeginsection${SLIDES_FOR_SECTIONS}
    \@for\part@:={headline,footline,sidebar left,sidebar right}\do{\setbeamertemplate{\part@}{}}%
  \fi}
\makeatother`;

/** Without the dots that lead to a page's number, the dash for the names of the entry before, and the pieces of a brace. */
const withoutPaper = (text) =>
  text
    .replace(new RegExp(`(\\. ){2,}(?=${PAGE_NUMBER})`, 'g'), '')
    .replace(/^— /gm, '')
    .replace(/z\s*\}\|\s*\{|\|\s*\{z\s*\}/g, '')
    .replaceAll(PAGE_NUMBER, PLACE);

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

function hashOf(folder, main) {
  const hash = createHash('sha256').update(WITHOUT_PAPER).update(main);
  for (const name of filesBelow(folder)) hash.update(name).update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

/** The number of each label, as the `.aux` files have it. */
function labelsIn(folder, auxiliaryFiles) {
  const labels = {};
  for (const name of auxiliaryFiles) {
    for (const [, label, rest] of readFileSync(join(folder, name), 'utf8').matchAll(
      /^\\newlabel\{(.*?)\}\{\{(.*)/gm,
    )) {
      // Packages write labels of their own, with an at sign or a known name.
      if (/@|^(TotPages|LastPage|tocindent|acro:|refsection:)/.test(label)) continue;
      let depth = 1;
      let end = 0;
      for (; end < rest.length && depth > 0; end++)
        depth += Number(rest[end] === '{') - Number(rest[end] === '}');
      labels[label] = rest.slice(0, end - 1);
    }
  }
  // A label's number may be a reference to another.
  const resolved = (number) => number.replace(/\\ref ?\{(.*?)\}/g, (_, other) => labels[other] ?? '');
  return Object.fromEntries(Object.entries(labels).map(([label, number]) => [label, resolved(number)]));
}

function run(folder, main) {
  const job = main.replace(/\.tex$/, '');
  const call = (program, ...args) =>
    spawnSync(program, args, { cwd: folder, encoding: 'utf8', timeout: 120_000, maxBuffer: 1 << 28 });
  const read = (extension) => {
    const path = join(folder, `${job}.${extension}`);
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  };
  writeFileSync(join(folder, 'without-paper.tex'), WITHOUT_PAPER);
  const latex = () => {
    const input = `\\input{without-paper}\\input{${main}}`;
    const { error } = call(
      'pdflatex',
      '-interaction=batchmode',
      '-no-shell-escape',
      `-jobname=${job}`,
      input,
    );
    if (error) throw error;
  };

  const given = filesBelow(folder).filter((file) => file !== `${job}.aux`);
  const auxiliaryFiles = () =>
    filesBelow(folder).filter((file) => file.endsWith('.aux') && !given.includes(file));
  const auxiliary = () =>
    auxiliaryFiles()
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('');

  latex();
  if (read('bcf')) call('biber', job);
  for (const name of auxiliaryFiles()) {
    if (/\\bibdata|\\@input/.test(readFileSync(join(folder, name), 'utf8'))) call('bibtex', name);
  }
  for (let runs = 1, before; runs < 5 && auxiliary() !== before; runs++) {
    before = auxiliary();
    if (read('nlo')) call('makeindex', `${job}.nlo`, '-s', 'nomencl.ist', '-o', `${job}.nls`);
    for (const index of filesBelow(folder).filter((file) => file.endsWith('.idx'))) call('makeindex', index);
    if (read('ist')) call('makeglossaries', job);
    latex();
  }
  return {
    errors: [...new Set(read('log').match(/^! .*/gm) ?? [])],
    text: call('pdftotext', '-raw', `${job}.pdf`, '-').stdout ?? '',
    labels: labelsIn(folder, auxiliaryFiles()),
  };
}

const NO_END = 'pdfLaTeX does not end';

function runInCopy(folder, main) {
  const copy = mkdtempSync(join(tmpdir(), 'isadoc-latex-'));
  try {
    cpSync(folder, copy, { recursive: true });
    return run(copy, main);
  } catch (error) {
    if (error.code !== 'ETIMEDOUT') throw error;
    return { errors: [NO_END], text: '', labels: {} };
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** The text, the labels and the errors of the document `main` in `folder`, which is left as it is. */
export function withLatex(folder, main, cache) {
  const kept = join(cache, `${hashOf(folder, main)}.json`);
  const result = existsSync(kept) ? JSON.parse(readFileSync(kept, 'utf8')) : runInCopy(folder, main);
  // An error may be a package that is not installed yet, or a busy machine.
  if (!result.errors.some((error) => error.includes('not found') || error === NO_END)) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(kept, JSON.stringify(result));
  }
  return { ...result, text: withoutPaper(result.text) };
}
