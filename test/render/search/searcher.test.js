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

describe('a library whose search is cut into several files', () => {
  const lemmas = Array.from({ length: 1500 }, (_, n) => `lemma fact_${n}: "${'x = '.repeat(20)}y" by simp`);
  const closing = 'lemma ab: "P" by simp section ‹End› text ‹A closing wombat.›';
  const sections = lemmas.map((lemma, n) => (n % 100 === 0 ? `section ‹Part ${n}›\n${lemma}` : lemma));
  const prose = `text ‹${'Many words go by. '.repeat(10_000)}›`;
  let all;
  async function search(typed) {
    all ??= await filesOf({ Library: [prose, ...sections, closing].join('\n') });
    const loaded = new Set();
    function load(path) {
      loaded.add(path.replace('assets/search/', ''));
      return all.load(path);
    }
    let last;
    for await (const results of new Searcher(new SearchIndex({ load }, ''), 8).search(typed)) last = results;
    return { hits: last.hits, loaded: [...loaded] };
  }

  test('a name and a word are found in the last of them', async () => {
    const name = await search('fact_1499');
    expect(name.hits[0].href).toMatch(/#fact:T0\.fact_1499$/);
    expect(name.loaded).toContain('declarations-1.js');
    const word = await search('wombat');
    expect(word.hits.map(({ excerpt }) => excerpt)).toEqual(['A closing wombat.']);
    expect(word.loaded).toContain('text-1.js');
  });

  test('a name of two letters is found without the other declarations', async () => {
    const { hits, loaded } = await search('ab');
    expect(hits[0].href).toMatch(/#fact:T0\.ab$/);
    expect(loaded.filter((path) => path.startsWith('declarations'))).toEqual([]);
  });
});

test('a search that a later key has overtaken stops', async () => {
  const index = new SearchIndex(await filesOf({ Reference: REFERENCE }), '');
  const running = new AbortController();
  const next = new Searcher(index, 8, running.signal).search('typedef').next();
  running.abort();
  await expect(next).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  [2, ['M0', 'M1']],
  [17, ['M1']],
])('of %i manuals, the focus loads the text of %j', async (count, folders) => {
  const manuals = Array.from({ length: count }, (_, n) => [`M${n}`, 'text ‹Some words.›']);
  const files = await filesOf(Object.fromEntries(manuals));
  const loaded = new Set();
  function load(path) {
    loaded.add(path);
    return files.load(path);
  }
  await new SearchIndex({ load }, 'M1/').prepare();
  expect([...loaded].flatMap((path) => /(\w+)\/text-0/.exec(path)?.[1] ?? [])).toEqual(folders);
});

test("a key that the next overtakes loads no other manual's text", async () => {
  const files = await filesOf({ Aside: PASSING, Reference: REFERENCE });
  const loaded = [];
  function load(path) {
    loaded.push(path);
    return files.load(path);
  }
  const running = new AbortController();
  const search = new Searcher(new SearchIndex({ load }, undefined), 8, running.signal).search('typed');
  expect((await search.next()).value.hits[0].title).toBe('typedef');
  const rest = search.next();
  await new Promise((resolve) => setTimeout(resolve));
  running.abort();
  await expect(rest).rejects.toMatchObject({ name: 'AbortError' });
  expect(loaded.filter((path) => path.includes('text-'))).toEqual([]);
});
