import { describe, expect, test } from 'vitest';
import { SearchIndex } from '../../../src/render/client/search-index.ts';
import { Searcher } from '../../../src/render/client/searcher.ts';
import { dataOf, sessions } from '../../link/support.js';
import { buildFiles } from '../../support/build.js';

const entry = (kind, name) => `@{${kind}_def "${name}"} & : & ‹theory›`;

const REFERENCE = String.raw`section ‹Tools›
text ‹\begin{matharray}{rcl}
  ${['typedef', 'typedecl', 'sledgehammer', 'thm', '..', 'theory', 'form'].map((name) => entry('command', name)).join('\\\\')} \\
  ${['induct', 'induction', 'inductive_cases'].map((name) => entry('method', name)).join('\\\\')}
\end{matharray}›
section ‹Prose›
text ‹The proof state knows poly${'\u00ad'}morphism. One matrix, one hypothesis and one class stem from it, by ‹some_helper›.›
section ‹Lists›
text ‹
  An option such as \emph{max\_facts} is set once.

  \begin{tabular}{ll}@{const List.takeWhile} & keeps a prefix\end{tabular}
  \begin{itemize}
  \item[] \textbf{max\_facts} = \emph{int} (neg.: \emph{no\_facts})\\ Limits the facts.
  \item Plain words list nothing.
  \end{itemize}›`;

const PASSING = 'section ‹Aside› text ‹We also use @{command_def typedef} here, and takeWhile.›';

/** The data files of a site, as the browser gets them. */
async function filesOf(manuals) {
  const { site } = await buildFiles(sessions(manuals));
  return { load: async (path) => dataOf(site, path) };
}

describe.each([
  ['one manual', { Reference: REFERENCE }, ''],
  ['two manuals, read from the lesser', { Aside: PASSING, Reference: REFERENCE }, 'Aside/'],
])('in %s', (_, manuals, folder) => {
  let files;
  async function search(typed) {
    files ??= await filesOf(manuals);
    let last;
    for await (const results of new Searcher(new SearchIndex(files, folder), 8).search(typed)) last = results;
    expect(last.isFinal).toBe(true);
    return last;
  }

  test.each([
    ['"proof state"', 'text 2 Prose'],
    ['@{thm}', 'command thm'],
    ['..', 'command ..'],
    ['theories', 'command theory'],
    ['inductions', 'method induction'],
    ['matrices', 'text 2 Prose'],
    ['hypotheses classes', 'text 2 Prose'],
    ['polymorphism', 'text 2 Prose'],
    ['type\u00addef', 'command typedef'],
    ['takeWhile', 'listed List.takeWhile'],
    ['max_facts', 'listed max_facts'],
    ['no_facts', 'listed no_facts'],
    ['Plain', 'text 3 Lists'],
  ])('%s finds %s first, as it is typed', async (typed, first) => {
    const { hits, correction } = await search(typed);
    expect([`${hits[0].kind} ${hits[0].title}`, correction]).toEqual([first, undefined]);
  });

  test.each([
    ['typdef', 'typedef', 'typedef'],
    ['sledgehamer', 'sledgehammer', 'sledgehammer'],
    ['inductoin', 'induction', 'induction'],
    ['ytpedef', 'typedef', 'typedef'],
    ['dledgehammer', 'sledgehammer', 'sledgehammer'],
    ['sledeg', 'sledgehammer', 'sledgehammer'],
    ['inductive_csaes', 'inductive_cases', 'inductive_cases'],
    ['List.takeWhiel', 'List.takewhile', 'List.takeWhile'],
    ['some_helpre', 'some_helper', '2 Prose'],
    ['method inductoin', 'method induction', 'induction'],
    ['proof polymorphsm', 'proof polymorphism', '2 Prose'],
  ])('%s is taken for %s', async (typed, meant, first) => {
    const { hits, correction } = await search(typed);
    expect([correction, hits[0].title]).toEqual([meant, first]);
  });

  test('a slip that is near several names gives them all', async () => {
    expect((await search('typedecf')).hits.map(({ title }) => title)).toEqual(
      expect.arrayContaining(['typedef', 'typedecl']),
    );
  });

  test('a word of the text comes before the name that it is near', async () => {
    expect((await search('from')).hits.map(({ title }) => title)).toEqual(['2 Prose', 'form']);
  });

  test('the entry with a signature comes before a mention in prose', async () => {
    expect((await search('typedef')).hits[0].href).toMatch(/tools\.html#command:typedef$/);
  });

  test('a listed name leads past its mentions', async () => {
    expect((await search('max_facts')).hits[0]).toMatchObject({
      context: 'max_facts =',
      excerpt: 'Limits the facts.',
    });
  });

  test.each(['?!', 'xylophone', 'qq'])('%s finds nothing', async (typed) => {
    expect((await search(typed)).hits).toEqual([]);
  });
});
