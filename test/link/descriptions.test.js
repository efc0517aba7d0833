import { expect, test } from 'vitest';
import { buildFiles, latex, textOf, theory } from '../support/build.js';
import { dataOf, linksIn, previewOf, sessions } from './support.js';

const build = (text) => buildFiles(sessions({ Doc: `text ‹${text}›` }));
const gists = (site) =>
  Object.fromEntries(
    dataOf(site, 'assets/search/names.js')
      .names.filter(({ gist }) => gist)
      .map(({ name, gist }) => [name, gist]),
  );

test('signature, rule and item are one entry', async () => {
  const { site, html } =
    await build(`\\begin{matharray}{rcl} @{command_def go} & : & ‹here → there› \\end{matharray}

    \\<^rail>‹@@{command go} 'far'›

    \\<^descr> @{command go}~‹x› moves, e.g. Left. It is quick.`);
  expect(textOf(previewOf(site, 'index.html#command:go'))).toMatch(
    /^go command here → there go far go x moves, e.g. Left. It is quick.$/,
  );
  expect(linksIn(html)[0]).toBe('go → #about:command:go');
  expect(html.match(/data-about="command:go"/g)).toHaveLength(2);
  expect(textOf(site.pages.at(-1).content)).toContain('go here → there Title page go x moves, e.g. Left.');
  expect(site.pages.at(-1).content).not.toContain('quick');
});

test('an item describes each name that it begins with, and none that it only mentions', async () => {
  const { html } =
    await build(`\\begin{tabular}{l} @{method_def a} @{method_def b} @{method_def c} @{method_def d} \\end{tabular}

    \\<^descr> @{method a}~‹d›, @{method b} and ‹c x› undo @{method d}.`);
  expect(html).toContain('<li id="about:method:a" data-about="method:a method:b method:c">');
});

test('theory text and written-out antiquotations begin items too', async () => {
  const { site } =
    await build(`\\begin{tabular}{l} @{command_def term} @{antiquotation_def term} \\end{tabular}

    \\<^descr> ‹@{term t}› prints.

    \\<^descr> \\<^theory_text>‹term t› checks.`);
  expect(textOf(previewOf(site, 'index.html#command:term'))).toBe('term command term t checks.');
  expect(textOf(previewOf(site, 'index.html#antiquotation:term'))).toBe(
    'term antiquotation @{term t} prints.',
  );
});

test("a grammar's rows are the signature of what they define", async () => {
  const { site } = await build(
    `\\begin{tabular}{rcl} @{syntax_def bit} & = & 0 \\\\ & or & 1 \\\\ other & = & 2 \\end{tabular}`,
  );
  expect(textOf(previewOf(site, 'index.html#syntax:bit'))).toBe('bit syntax = 0 or 1');
});

test('a definition in running text is described by its sentence', async () => {
  const { site } = await build('Much comes first. The @{tool_def scan} tool looks around. More follows.');
  expect(gists(site)).toEqual({ scan: 'The isabelle scan tool looks around.' });
});

test('a mention without a logic means the definition in its own section', async () => {
  const { site } = await theory(`section ‹A› text ‹@{command_def (global) end}›
    section ‹B› text ‹@{command_def (local) end} @{command end}›`);
  expect(linksIn(site.pages[2].content)).toEqual(['end → #command:local:end', 'end → #command:local:end']);
});

test('empty anchors move to the names that a table spells', async () => {
  const { site, html } = await latex(
    `\\indexisarcmd{go-on}\\begin{matharray}{rcl} \\mathbf{go_on}^* & : & 1 \\end{matharray}
    \\begin{descr}\\item[$\\mathbf{go_on}~x$] continues.\\end{descr}`.replaceAll('_', '\\_'),
    {
      preamble: '\\usepackage{isar}',
      files: { 'isar.sty': '\\newcommand{\\indexisarcmd}[1]{\\index{#1 (command)|bold}}' },
    },
  );
  expect(html).toMatch(/<table class="signatures">.*<a id="command:go-on"/s);
  expect(textOf(previewOf(site, 'index.html#command:go-on'))).toMatch(/^go-on command 1 .* continues\.$/);
});

const declared = (...rows) =>
  `\\begin{matharray}{rcl} ${rows.map((row) => `${row} & : & ‹method›`).join(' \\\\ ')} \\end{matharray}\n\n`;

test('"etc." describes the other names of a rule, unless they have an item of their own', async () => {
  const { site } = await build(`${declared('@{method_def a}', '@{method_def b}', '@{method_def c}')}
    \\<^rail>‹(@@{method a} | @@{method b} | @@{method c}) 'far'›

    \\<^descr> @{method a} etc.\\ move.

    \\<^descr> ‹(c x)› stays.`);
  expect(gists(site)).toEqual({ a: 'a etc. move.', b: 'a etc. move.', c: '(c x) stays.' });
});

test('plain formal text in the defining section describes a name that nothing else does', async () => {
  const { site } = await build(`${declared('@{method_def a}', '@{method_def b}')}
    Both ‹a› and ‹b› move.

    Only @{method b} returns.`);
  expect(gists(site)).toEqual({ a: 'Both a and b move.', b: 'Only b returns.' });
});

test('a row among definitions defines its name, unless that is defined elsewhere', async () => {
  const { targets } = await build(
    `${declared('@{method_def a}', '@{method b}', '@{method c}')}${declared('@{method d}')}@{method_def (HOL) c}`,
  );
  const methods = targets.filter(({ kind }) => kind === 'method');
  expect(methods.map(({ logic = '', name }) => logic + name)).toEqual(['a', 'b', 'HOLc']);
});

test('anchors that no table follows belong to the rows of the table before them', async () => {
  const { site, targets } = await latex(
    String.raw`\section{A}\begin{tabular}{lll}go & : & here\end{tabular} Text. \index{go (command)|bold} More.`,
  );
  expect(textOf(previewOf(site, targets[0].href))).toContain('go command here');
});
