import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { below, folderWith, textOf } from '../support/build.js';
import { contentsOf, isadoc } from '../support/cli.js';

const r = String.raw;

/** Were it taken for markup or a template, it would leave a `mark-up` element or attribute. */
const MARKUP = `</script></title><mark-up>"' mark-up="1"><script>mark()</script>`;
const TEMPLATE = '{{7|times:7}}{%raw%}';
const UNQUOTED = MARKUP.replaceAll('"', '');
const SVG = `<svg width="9" height="9" onload="mark()"><title>&lt;mark-up&gt;</title><script>mark()</script>
  <a href="javascript:mark()"><text>t</text></a><foreignObject><mark-up/></foreignObject></svg>`;

const FILES = {
  ROOT: `session ‹${MARKUP}› = HOL + description ‹${MARKUP} ${TEMPLATE}› theories A
    session "../../up" in other = HOL + theories B`,
  'other/B.thy': 'theory B imports Main begin chapter ‹../../../up› end',
  'A.thy': r`theory A imports Main begin
    chapter ‹${MARKUP}\label{${MARKUP}}›
    text ‹${MARKUP} \ref{${MARKUP}} \index{${MARKUP}} \footnote{${MARKUP}} \cite{k} @{verbatim ‹${TEMPLATE}›}
      @{command_def ‹${MARKUP}›} @{command ‹${MARKUP}›} @{term ‹${MARKUP}›} @{ML ‹${MARKUP}›} @{url ‹javascript:mark()›}
      \<^rail>‹name: '${MARKUP.replace("'", '')}'›
      \href{javascript:mark()}{a} \href{ JavaScript:mark()}{b} \url{data:text/html,mark} \href{https://a.example/${MARKUP}}{c}
      $\href{javascript:mark()}{x} \htmlClass{mark-up}{x} \htmlData{mark-up=1}{x} \htmlStyle{mark-up:1}{x}$ $\text{${MARKUP}}$ $\left ${MARKUP}$
      \textcolor{red;mark-up:1}{x} \hypertarget{${MARKUP}}{d} \hyperlink{${MARKUP}}{e}
      \begin{figure}\includegraphics[alt={${MARKUP}}]{a}\includegraphics{<mark-up>}\caption{${MARKUP}}\end{figure}
      \begin{picture}(9,9)\put(0,0){${MARKUP}}\end{picture}
      \begin{lstlisting}[language=${UNQUOTED}]
      ${MARKUP}
      \end{lstlisting}›
    lemma "<mark-up>": ‹${MARKUP}› by simp ― ‹${MARKUP}›
    end`,
  'document/a.svg': SVG,
  'document/<mark-up>.svg': SVG,
  'document/root.tex': r`\documentclass{report}\usepackage{isadoc-manual,listings}\title{${MARKUP}}\author{${MARKUP}}
    \begin{document}\maketitle\input{session}\bibliographystyle{plainurl}\bibliography{root}\printindex\end{document}`,
  'document/root.bib': r`@misc{k, title = {${MARKUP}}, author = {${MARKUP}}, url = {javascript:mark()}, doi = {${MARKUP}}}`,
  '<mark-up>"{{ 7 }}.md': `---\ntitle: <mark-up>\n---\n${MARKUP}\n\n<mark-up>\n\n## a ${MARKUP}\n\n${TEMPLATE}
[a](javascript:mark()) [b](data:text/html,mark) ![${MARKUP}](javascript:mark()) <javascript:mark()>\n\n~~~${MARKUP}\nx\n~~~\n`,
};

/** The tags of HTML or SVG, each with its attributes. */
function tagsOf(markup) {
  return Array.from(markup.matchAll(/<([a-z][^\s/>]*)((?:"[^"]*"|[^">])*)>/gi), ([, name, rest]) => ({
    name,
    attributes: Array.from(rest.matchAll(/([^\s=]+)(?:="([^"]*)")?/g), ([, key, value = '']) => [key, value]),
  }));
}

function faultsIn(markup) {
  return tagsOf(markup).flatMap(({ name, attributes }) => [
    ...(/mark-up|foreignObject/.test(name) ? [name] : []),
    ...(name === 'script' && !attributes.some(([key]) => key === 'src') ? [name] : []),
    ...attributes.filter(
      ([key, value]) =>
        /^on|mark-up/.test(key) ||
        (/href|src/.test(key) && /^\s*(javascript:|data:text)/i.test(value)) ||
        (/^(style|class)$/.test(key) && value.includes('mark-up')),
    ),
  ]);
}

const stringsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

test('the check sees markup where there is some', () => {
  expect(faultsIn(`<a title="${MARKUP}">`)).not.toEqual([]);
  expect(faultsIn(SVG)).toHaveLength(5);
});

test('nothing in a document becomes markup, script or a file elsewhere', async () => {
  const folder = folderWith(below('doc', FILES));
  const before = Object.keys(contentsOf(folder));
  const { stdout, stderr } = await isadoc(folder, 'build doc -o out/deep/site');
  expect(stdout + stderr).toMatch(/Wrote \d+ pages of 2 manuals/);
  const written = Object.entries(contentsOf(folder)).filter(([path]) => !before.includes(path));
  expect(written.filter(([path]) => !path.startsWith('out/deep/site/'))).toEqual([]);

  const pages = written.filter(([path]) => /\.(html|svg)$/.test(path));
  for (const [path, content] of pages) expect([path, faultsIn(content)]).toEqual([path, []]);
  const shown = pages.map(([, content]) => textOf(content)).join('');
  expect(shown.split(TEMPLATE).length - 1, 'in the description, the theory and the page').toBeGreaterThan(2);

  const data = written.filter(([path, content]) => path.endsWith('.js') && content.includes('mark-up'));
  const previews = data.filter(([path]) => path.includes('preview'));
  expect([previews.length > 0, data.length > previews.length]).toEqual([true, true]);
  for (const entry of data) {
    const given = [];
    runInNewContext(entry[1], { isadocData: (_, json) => given.push(JSON.parse(json)) });
    expect(given).toHaveLength(1);
    if (previews.includes(entry)) expect(stringsIn(given).flatMap(faultsIn)).toEqual([]);
  }
});
