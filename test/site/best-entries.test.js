import { describe, expect, test } from 'vitest';
import { dataOf, linksIn, pageOf, sessions } from '../link/support.js';
import { buildFiles } from '../support/build.js';

const PASSING = 'text ‹One may also @{command_def go} there, as in @{command go}.›';
const DESCRIBED = 'text ‹Some @{command_def go}.\n\n  \\<^descr> @{command go} leaves.›';
const SIGNED = 'text ‹\\begin{matharray}{rcl}@{command_def (HOL) go} & : & ‹here → there›\\end{matharray}›';
const RAILED = "text ‹@{command_def go} \\<^rail>‹@@{command go} 'far'››";
const USER = 'text ‹Say @{command go}.›';

/** The folders to which the links on `go` in a manual lead. */
function foldersOfLinks(site, manual) {
  const links = linksIn(pageOf(site, `${manual}/index.html`).content).filter((link) =>
    link.startsWith('go → '),
  );
  return [...new Set(links.map((link) => /\.\.\/(\w+)\//.exec(link)?.[1] ?? manual))];
}

describe('the best documented entry wins, whatever the order and the logic', () => {
  test.each([
    ['a signature over a mention', PASSING, SIGNED],
    ['a signature over a description', DESCRIBED, SIGNED],
    ['a rail over a description', DESCRIBED, RAILED],
    ['a description over a mention', PASSING, DESCRIBED],
  ])('%s', async (_, Lesser, Better) => {
    for (const manuals of [
      { Lesser, Better, User: USER },
      { User: USER, Better, Lesser },
    ]) {
      const { site } = await buildFiles(sessions(manuals));
      for (const manual of Object.keys(manuals)) expect(foldersOfLinks(site, manual)).toEqual(['Better']);
      const row = linksIn(pageOf(site, 'index-commands.html').content).filter((link) =>
        link.includes('command:'),
      );
      expect(row.map((link) => link.replace(/\/.*/, ''))).toEqual([
        'go → Better',
        'Better → Better',
        'Lesser → Lesser',
      ]);
      const { names } = dataOf(site, 'assets/search/places.js');
      expect(names.map((places) => places.map(({ href }) => href.split('/')[0]))).toEqual([
        ['Better', 'Lesser'],
      ]);
    }
  });

  test('of two full entries, each manual keeps its own', async () => {
    const { site } = await buildFiles(sessions({ One: SIGNED + USER, Two: RAILED }));
    expect([foldersOfLinks(site, 'One'), foldersOfLinks(site, 'Two')]).toEqual([['One'], ['Two']]);
  });

  test('an entry for another logic than the one that is asked for is no answer', async () => {
    const { site } = await buildFiles(
      sessions({ Sets: 'text ‹See @{command_def (ZF) go}.›', Higher: SIGNED }),
    );
    expect(foldersOfLinks(site, 'Sets')).toEqual(['Sets']);
  });

  test('within a manual, the anchor is at the table and not at an earlier mention', async () => {
    const body = `section ‹Early› text ‹See @{command_def (HOL) go}.› section ‹Late› ${SIGNED}`;
    const { targets } = await buildFiles(sessions({ Only: body }));
    expect(targets.find(({ name }) => name === 'go').href).toBe('late.html#command:HOL:go');
  });
});

describe('a citation of a manual in the site', () => {
  const main = (title, body) =>
    `\\documentclass{article}\\title{${title}}\\begin{document}\\maketitle ${body}\\end{document}`;

  test.each([
    ['its title', 'k', 'A. Writer. \\emph{Tying \\"Ordinary knots in Rope Works}. 2020.', true],
    [
      'its title after words that its logo stands for',
      'k',
      '\\emph{Ropes: Tying Ordinary Knots in Rope Works}.',
      true,
    ],
    [
      'its title where nothing is in italics',
      'k',
      'A. Writer. Tying ordinary knots in rope works, 2020.',
      true,
    ],
    [
      'its PDF and most of its title',
      'k',
      '\\emph{Tying Ordinary Knots in Rope}. \\url{https://example.org/knots.pdf}',
      true,
    ],
    ['its page in the archive', 'k', 'Old name. \\url{https://www.isa-afp.org/entries/Knots.html}', true],
    ["the archive's key", 'Knots-AFP', 'Old name.', true],
    ['a paper of the same title', 'k', 'Tying ordinary knots in rope works. In \\emph{Proceedings}.', false],
    [
      'another PDF of the same name',
      'k',
      '\\emph{Speed at Sea}. \\url{https://example.org/knots.pdf}',
      false,
    ],
  ])('by %s', async (_, key, entry, leadsThere) => {
    const { site } = await buildFiles({
      ROOT: `session Citing in a = HOL + document_files root.tex
        session Knots in b = HOL + options [document_variants = knots] document_files root.tex`,
      'a/document/root.tex': main(
        'C',
        `\\cite{${key}}\\begin{thebibliography}{9}\\bibitem{${key}} ${entry}\\end{thebibliography}`,
      ),
      'b/document/root.tex': main(
        '\\vspace{1cm}Tying \\"{O}rdinary Knots\\\\[1ex] % no more\n in \\textsc{Rope} Works',
        '',
      ),
    });
    const links = site.pages
      .filter(({ path }) => path.startsWith('Citing/'))
      .flatMap(({ content }) => linksIn(content));
    expect(links.filter((link) => link.includes('../Knots/'))).toEqual(
      leadsThere ? ['1 → ../Knots/index.html', 'Read it in this site → ../Knots/index.html'] : [],
    );
  });
});
