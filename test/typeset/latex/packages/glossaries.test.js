import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { count, textUsing, using } from './support.js';

const tex = String.raw;
const preamble = tex`\newacronym[longplural=base lines]{b}{BL}{base line}
  \newglossaryentry{t}{name=tide,description={see \gls{w}},symbol=T}
  \newglossaryentry{w}{name=\emph{wave},sort=wave,description={water}}
  \newglossaryentry{u}{name=unused,description={never}}`;

test.each([
  [tex`\gls{b}, \gls{b}\glsreset{b}, \Glspl{b}, \glspl{b}`, 'base line (BL), BL, Base lines (BLs), BLs'],
  [tex`\acrshort{b} \acrlongpl{b} \Acrfull{b} \gls{b}`, 'BL base lines Base line (BL) base line (BL)'],
  [tex`\Gls{w} \GLSpl{t} \gls*[hyper=false]{t}['s] \glssymbol{t} \glsdisp{t}{it}`, 'Wave TIDES tide’s T it'],
  [tex`\ifglsused{t}{y}{n}\glsunset{t}\ifglsused{t}{y}{n} \Glsentryname{t}`, 'ny Tide'],
  [tex`{\glslocalunset{b}\gls{b}} \gls{b} \ifglshassymbol{w}{y}{n}`, 'BL base line (BL) n'],
  [tex`\setacronymstyle{short-long}\newacronym{x}{X}{ex}\gls{x}`, 'X (ex)'],
  [
    tex`\renewcommand\glsentryfmt{\glsgenentryfmt\ifglsused{\glslabel}{}{!}}\gls{t} \gls{t} \gls{b}`,
    'tide! tide base line (BL)',
  ],
  [tex`\defglsentryfmt{(\glsifplural{all}{one} \glsgenentryfmt)}\glspl{t} \gls{b}`, '(all tides) (one BL)'],
])('%s', async (body, expected) => expect(await textUsing('glossaries', body, { preamble })).toBe(expected));

test('a glossary lists what is mentioned, in order, with links both ways', async () => {
  const body = tex`\printglossaries\section{S}\gls{t} \gls{t} \gls{b}`;
  const { text, html } = await using('[acronym]{glossaries}', body, { preamble });
  expect(text).toMatch(
    /Glossary tide see wave. §1 wave water. Acronyms BL base line. §1 1 S tide tide base line \(BL\)$/,
  );
  expect(count(html, /href="[^"]*glossary:t"/)).toBe(2);
  expect(count(html, /href="[^"]*glossary:t:1"/)).toBe(1);
});

test('a glossary has cross-references and nameless subentries, and may list all', async () => {
  const body = tex`\newglossaryentry{n}{name=neap,parent=t,description=low}\newglossaryentry{s}{name=surf,description=\nopostdesc,see={w}}
    \section{S}\glsaddall\printglossary[title=Terms]`;
  expect(await textUsing('[nopostdot]{glossaries}', body, { preamble })).toMatch(
    /Terms BL base line §1 surf §1, see wave tide see wave §1 low §1 unused never §1 wave water §1$/,
  );
});

test('a glossary without entries has no heading', async () => {
  const text = await textUsing('[acronym]{glossaries}', tex`\gls{b}\printglossaries`, { preamble });
  expect([text.includes('Acronyms'), text.includes('Glossary')]).toEqual([true, false]);
});

test('glossaries-extra shows only the short form of an acronym, but both of an abbreviation', async () => {
  const body = tex`\newabbreviation{a}{A}{ay}\gls{b} \gls{a} \glsxtrlong{b}`;
  expect(await textUsing('glossaries-extra', body, { preamble })).toBe('BL ay (A) base line');
});

test.each([
  [tex`\gls{none}`, 'undefined-glossary-entry'],
  [tex`\setacronymstyle{footnote}`, 'unsupported-option'],
])('%s is reported', async (body, code) => {
  expect((await latex(body, { preamble: '\\usepackage{glossaries}' })).codes).toEqual([code]);
});

test('a style that is a tree names its subentries', async () => {
  const body = tex`\newglossaryentry{n}{name=neap,parent=u,description=low}\gls{n}\printglossary[style=tree]`;
  expect(await textUsing('[nonumberlist]{glossaries}', body, { preamble })).toMatch(/never\. neap low\.$/);
});
