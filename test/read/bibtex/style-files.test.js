import { expect, test } from 'vitest';
import { parseNames } from '../../../src/read/bibtex/parse-names.ts';
import { formatName } from '../../../src/read/bibtex/style-files/name-pattern.ts';
import { runStyle } from '../../../src/read/bibtex/style-files/run.ts';
import { latex } from '../../support/build.js';

const tex = String.raw;

test.each([
  ['{ff~}{vv~}{ll}{, jj}', 'Jean-Paul~Marie de~la Tour, Jr'],
  ['{f.~}{vv~}{ll}', 'J.-P.~M. de~la Tour'],
  ['{ll}{, f{.}.}', 'Tour, J.P.M.'],
  ['{v{}}{l{}}', 'dlT'],
])('a name by the pattern %s', (pattern, expected) => {
  expect(formatName(parseNames('de la Tour, Jr, Jean-Paul Marie')[0], pattern)).toBe(expected);
});

test.each([
  ['"abcdef" #-2 #3 substring$', 'cde'],
  ['"a {b} {\\ss}" "u" change.case$', 'A {b} {SS}'],
  ['#5 #3 - int.to.str$ "x" swap$ *', 'x2'],
  [`"" #3 'n := { n #0 > } { "a" * n #1 - 'n := } while$`, 'aaa'],
  [`"A and B" num.names$ #2 = { "yes" } 'skip$ if$ add.period$`, 'yes.'],
])('%s', (code, expected) => {
  const [{ text }] = runStyle(`INTEGERS {n} FUNCTION {main} {${code} write$} EXECUTE {main}`);
  expect(text).toBe(expected);
});

const STYLE = tex`% Newest first, with the year before the name.
ENTRY {author year month} {} {}
MACRO {jan} {"Winter"}
FUNCTION {family} { author #1 "{ll}" format.name$ }
FUNCTION {default.type} {
  "\bibitem[" family * "(" * year * ")]{" * cite$ * "}% no text" * write$ newline$
  month empty$ { year } { month " " * year * } if$ ": " * family * write$ newline$
}
READ
FUNCTION {rank} { year 'sort.key$ := }
ITERATE {rank} SORT
FUNCTION {open} { "\begin{thebibliography}{9}" write$ newline$ } EXECUTE {open}
REVERSE {call.type$}
FUNCTION {close} { "\end{thebibliography}" write$ } EXECUTE {close}`;

const build = (style) =>
  latex(tex`\citet{a,b}\bibliographystyle{own}\bibliography{r}`, {
    preamble: tex`\usepackage{natbib}`,
    files: {
      'own.bst': style,
      'r.bib':
        '@misc{a, author={Al Ash}, year=1990, month=jan} @misc{b, author={Bo Oak}, year=2001, doi={10.1/x}}',
    },
  });

test('a style beside the document is run, and its entries get their links', async () => {
  const { text, codes } = await build(STYLE);
  expect([text, codes]).toEqual([
    'Ash (1990); Oak (2001) References 2001: Oak doi:10.1/x. Winter 1990: Ash',
    [],
  ]);
});

test.each([
  ['a loop without end', 'FUNCTION {f} { {#1} {} while$ } EXECUTE {f}'],
  ['a text that doubles', 'FUNCTION {f} { "a" {#1} {duplicate$ *} while$ } EXECUTE {f}'],
  ['a function that calls itself', 'FUNCTION {f} { f } EXECUTE {f}'],
  ['an unknown function', 'EXECUTE {f}'],
  ['an open brace', 'FUNCTION {f} {'],
])('a style with %s is reported, and a built-in one takes its place', async (_, style) => {
  const { text, codes, places } = await build(`\n${style}`);
  expect(codes.toSorted()).toEqual(['bibtex-style', 'substituted-bibliography-style']);
  expect(places[codes.indexOf('bibtex-style')]).toMatch(/^own\.bst:2:/);
  expect(text).toMatch(/^Ash \(1990\); Oak \(2001\) References Al Ash/);
});
