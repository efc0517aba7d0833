import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSite } from '../../src/site/build.ts';
import { loadConfig } from '../../src/site/config/load.ts';
import { sourceWithin } from '../../src/site/output/publish.ts';
import { folderWith } from '../support/build.js';

const tex = (body) =>
  `\\documentclass{article}\\title{Printed}\\begin{document}\\maketitle\n${body}\n\\end{document}`;
const TWO = { 'a/root.tex': tex('\\section{One}'), 'b/root.tex': tex('\\section{Two}') };

/** Builds the files with a configuration file that has one option to a line, from line 2. */
async function build(files, options) {
  const sources = 'a/root.tex' in files && 'b/root.tex' in files ? ['a', 'b'] : ['a'];
  const lines = Object.entries({ ...options, sources }).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value)}`,
  );
  const configFile = join(folderWith({ ...files, 'c.json': `{\n${lines.join(',\n')}}` }), 'c.json');
  const site = await buildSite({ ...(await loadConfig(configFile)), configFile });
  return {
    site,
    page: (path) => [...site.pages, ...site.servicePages].find((page) => page.path === path),
    file: (path) => site.assets.find((asset) => asset.path === path)?.content.toString(),
    faults: site.diagnostics.map(({ code, line, hint }) => `${code} ${line} ${hint}`),
  };
}

describe('what surrounds a page', () => {
  const files = { ...TWO, 'logo.svg': '<svg/>', 'card.png': 'png', 'static/m.pdf': 'pdf', 'static/x.js': '' };
  const options = {
    description: 'All about it',
    baseUrl: 'https://example.org/docs/',
    static: 'static',
    logo: 'logo.svg',
    favicon: 'logo.svg',
    socialImage: 'card.png',
    headerLinks: [
      { text: 'PDF', href: 'm.pdf' },
      { text: 'Code', href: 'https://example.org/code' },
    ],
    footer: ['© Us', { text: 'One', href: 'a/one.html#one' }],
    head: [
      { tag: 'script', attributes: { src: 'x.js', defer: true } },
      { tag: 'meta', attributes: { name: 'twitter:card', content: 'a"b' } },
      { tag: 'style', content: 'a > b {}' },
    ],
  };

  test('has addresses that start at that page', async () => {
    const { page, file, faults } = await build(files, options);
    const { logo, headerLinks, footer, head } = page('b/two.html');
    expect(faults).toEqual([]);
    expect(file(logo.light.replace('../', ''))).toBe('<svg/>');
    expect([...headerLinks, ...footer].map(({ href }) => href)).toEqual([
      '../m.pdf',
      'https://example.org/code',
      undefined,
      '../a/one.html#one',
    ]);
    expect(head).toContain(`<link rel="icon" href="${logo.light}">`);
    expect(head).toContain('<script src="../x.js" defer></script>');
    expect(head).toContain('<style>a > b {}</style>');
    expect(page('404.html').headerLinks[0].href).toBe('/docs/m.pdf');
  });

  test("describes it for social previews, and the author's tags win", async () => {
    const { page } = await build(files, options);
    const { head } = page('b/two.html');
    expect(head).toContain('<meta property="og:title" content="Two">');
    expect(head).toContain('<meta property="og:url" content="https://example.org/docs/b/two.html">');
    expect(head).toMatch(/og:image" content="https:\/\/example.org\/docs\/assets\/theme\/\w+-card.png"/);
    expect(head.match(/twitter:card[^>]*/g)).toEqual(['twitter:card" content="a&quot;b"']);
    expect(page('index.html').head).toContain('<meta name="description" content="All about it">');
  });

  test('reports a link that leads nowhere, at its line', async () => {
    const { faults } = await build(TWO, { title: 'T', footer: [{ text: 'x', href: 'a/onee.html' }] });
    expect(faults).toEqual(['broken-link 3 Did you mean a/one.html?']);
  });

  test('takes the description of a Markdown page from its front matter', async () => {
    const { page } = await build({ 'a/p.md': '---\ndescription: Short\n---\n# P' }, {});
    expect(page('p.html').description).toBe('Short');
  });
});

test.each([
  [{ 'a/root.tex': tex('') }, 'Printed'],
  [{ 'a/p.md': '# P' }, 'Mine'],
])(
  'the title names a single manual, whose title page keeps what the document prints',
  async (files, printed) => {
    const { site, page } = await build(files, { title: 'Mine' });
    expect([site.manuals[0].title, page('index.html').manual.title]).toEqual(['Mine', 'Mine']);
    expect(page('index.html').content).toContain(`<h1 class="title">${printed}`);
  },
);

describe('static files', () => {
  const STATIC = {
    'static/get/a b.pdf': 'pdf',
    'static/m.pdf': 'pdf',
    'static/Example.thy': '',
    'static/notes.md': '',
    'static/i.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
    'static/.nojekyll': '',
    'static/.gitkeep': '',
  };

  test("are copied, but neither git's own nor over a page", async () => {
    const { file, faults } = await build(
      { ...TWO, ...STATIC, 'static/Index.html': 'x' },
      { static: 'static' },
    );
    expect(['get/a b.pdf', '.nojekyll', '.gitkeep', 'Index.html'].map(file)).toEqual([
      'pdf',
      '',
      undefined,
      undefined,
    ]);
    expect(faults).toEqual(['static-clash 1 Give the file another name']);
  });

  test.each([
    ['a/root.tex', tex('\\section{P}\\href{m.pdf#page=2}{x}'), '../m.pdf#page=2'],
    ['a/root.tex', tex('\\section{P}\\url{get/a%20b.pdf}'), '../get/a%20b.pdf'],
    ['a/root.tex', tex('\\section{P}\\href{find.html?name=a}{x}'), '../find.html?name=a'],
    ['a/root.tex', tex('\\section{P}\\href{q.html}{x}\\section{Q}'), 'q.html'],
    ['a/p.md', '# P\n[x](<get/a b.pdf>)', '../get/a%20b.pdf'],
    ['a/p.md', '# P\n[x](Example.thy)', '../Example.thy'],
    ['a/p.md', '# P\n![x](i.svg) [x](../static/notes.md)', '../notes.md'],
    ['a/p.md', '# P\n[x](/m.pdf)', '../m.pdf'],
    ['a/p.md', '# P\n[x](../static/m.pdf)', '../m.pdf'],
  ])('can be linked from %s: %j', async (name, text, href) => {
    const { page, faults } = await build({ ...TWO, ...STATIC, [name]: text }, { static: 'static' });
    expect(faults).toEqual([]);
    expect(page('a/p.html').content).toContain(`href="${href}"`);
  });

  test.each([
    ['\\href{n.pdf}{x}', ['relative-link 2 Did you mean m.pdf?']],
    ['\\url{example.org/a}', ['relative-link 2 Write https://example.org/a']],
    ['\\href{me@example.org}{x}', ['relative-link 2 Write mailto:me@example.org']],
    ['\\url{src/Main.thy} \\url{me@example.org}', []],
  ])('%s is shown as text, with %j', async (body, expected) => {
    expect((await build({ 'a/root.tex': tex(body), ...STATIC }, { static: 'static' })).faults).toEqual(
      expected,
    );
  });
});

test('the files that a style sheet names are copied, and its imports take effect', async () => {
  const sheets = {
    'css/own.css': `@import "parts/b.css" print; @import url(https://example.org/f.css);
      /* url(no.png) */ a { background: url( 'i (1).svg#top' ), url(data:,x), url(#id); content: "url(no.png)" }
      b { background: url(gone.png) }`,
    'css/i (1).svg': 'icon',
    'css/parts/b.css': '@import "../own.css"; @font-face { src: url(f.woff2?v=1) }',
    'css/parts/f.woff2': 'font',
  };
  const { file, faults } = await build({ ...TWO, ...sheets }, { theme: { stylesheets: ['css/own.css'] } });
  const css = file('assets/isadoc.css');
  const copies = Array.from(
    css.matchAll(/url\("(theme\/[^"?#]*)([^"]*)"\)/g),
    ([, path, rest]) => file(`assets/${path}`) + rest,
  );
  expect(copies).toEqual(['font?v=1', 'icon#top']);
  expect(css).toMatch(/^@import url\(https:.*@media print \{\s*@font-face.*url\(data:,x\), url\(#id\)/s);
  expect(faults).toEqual([expect.stringMatching(/^missing-file 3/)]);
});

test('redirects lead to pages that are there, and never replace one', async () => {
  const redirects = {
    'old/': 'older.html',
    'older.html': 'a/one.html#x',
    'a/one.html': 'b/',
    'x.html': 'b/twoo.html',
  };
  const { file, faults } = await build(TWO, { redirects });
  expect(file('old/index.html')).toContain('url=../a/one.html#x');
  expect([file('a/one.html'), file('x.html')]).toEqual([undefined, undefined]);
  expect(faults).toEqual([
    expect.stringMatching(/^bad-redirect 2 The old/),
    'bad-redirect 2 Did you mean b/two.html?',
  ]);
});

test('a theory among the static files is no source, and neither is its copy in the site', async () => {
  const theory = (name) => `theory ${name} imports Main begin end`;
  const folder = folderWith({
    ROOT: 'session A = HOL + theories A',
    'A.thy': theory('A'),
    'static/Example.thy': theory('Example'),
    '_site/Example.thy': theory('Example'),
    '_site/.isadoc-files.json': '{"version": 1, "files": ["Example.thy"]}',
  });
  expect((await buildSite({ sources: [folder], static: join(folder, 'static') })).diagnostics).toEqual([]);
  expect(sourceWithin(join(folder, '_site'), [folder])).toBeUndefined();
});
