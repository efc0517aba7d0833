import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';
import { textUsing } from './packages/support.js';

const tex = String.raw;
const SECTIONS = tex`\section{A}\section{B}\begin{figure}\caption{F}\label{f}\end{figure}\section*{C}\label{c}`;

test.each([
  ['', tex`\pageref{f}`, '§2'],
  ['', tex`\pageref{c}`, 'C'],
  ['hyperref', tex`\autopageref{f}`, 'page §2'],
  ['cleveref', tex`\Cpageref{f,c}`, 'Pages §2 and C'],
  ['varioref', tex`\vref{f}, \vpageref[here]{f}, \fullref{f}`, '1, on page §2, 1 on page §2'],
  ['[ngerman]{babel}\\usepackage{varioref}', tex`\vpageref{f}`, 'auf Seite §2'],
])('a page is named by its section: %s %s', async (packages, body, shown) => {
  expect(await textUsing(packages, `${SECTIONS}[${body}]`)).toContain(`[${shown}]`);
});

test.each([
  [
    '[printonlyused,withpage]{acronym}',
    tex`\section{A}\section{B}\ac{X}\section{C}\ac{X}\begin{acronym}\acro{X}{ex}\end{acronym}`,
    /X ex §2$/,
  ],
  ['[refpage]{nomencl}', tex`\section{A}\nomenclature{x}{ex}\printnomenclature`, /x ex, page §1$/],
])('%s lists the section in place of the page', async (packages, body, shown) => {
  expect(await textUsing(packages, body)).toMatch(shown);
});

test('the page of a label in another document is reported', async () => {
  const { diagnostics } = await latex(tex`\pageref{a}`, {
    preamble: tex`\usepackage{xr}\externaldocument{other}`,
    files: { 'other.aux': tex`\newlabel{a}{{1}{7}}` },
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(['unsupported-measure']);
});
