import { describe, expect, test } from 'vitest';
import { buildFiles, theory } from '../../support/build.js';

/** A page after a theory that has one section and defines a command. */
const page = (markdown, { files, ...options } = {}) =>
  theory('section ‹Theory \\label{sec:t}› text ‹@{command_def apply}›', {
    files: { 'page.md': markdown, ...files },
    ...options,
  });

const body = async (markdown, options) => {
  const { html, text, codes, code } = await page(`# P\n\n${markdown}`, options);
  return { html, codes, code, text: text.replace('1 Theory apply 2 P ', '') };
};

describe('a Markdown page', () => {
  test("is numbered and listed with the theories, at the manual's top level", async () => {
    const { site, text } = await page('# Notes\n\n## Detail', { documentClass: 'report' });
    expect(text).toContain('Chapter 1 Notes 1.1 Detail');
    expect(site.pages.at(-1).navigation.map(({ title }) => title)).toContain('Notes');
  });

  test('takes its title from the front matter, or else its name', async () => {
    expect((await page('---\ntitle: Given\n---\nx')).text).toContain('2 Given x');
    expect((await page('x')).text).toContain('2 page x');
  });

  test.each([
    ['--- \ntitle: Hello\n---', '2 Hello'],
    ['---\ntitle: 1.10\n---', '2 1.10'],
  ])('has its title as it is written in %j', async (markdown, expected) => {
    expect((await page(markdown)).text).toContain(expected);
  });

  test('labels every item of a long list within a list', async () => {
    expect((await body(`1. x\n${'   1. y\n'.repeat(27)}`)).text).toContain('(z) y (27) y');
  });

  test('is placed by its front matter, or by the main file', async () => {
    const files = {
      'a.md': '---\norder: 2\n---',
      'b.md': '---\norder: 1\n---',
      'c.md': '---\ndraft: true\n---',
      'README.md': '# Readme',
    };
    expect((await page('---\nbefore: A\n---', { files })).text).toBe('1 page 2 Theory apply 3 b 4 a');
    const main =
      '\\documentclass{article}\\isadroptag{theory}\\begin{document}\\input{page.md}\\input{A}\\end{document}';
    expect((await page('', { files: { 'document/root.tex': main } })).text).toBe('1 page 2 Theory apply');
  });

  test('comes before the bibliography where the main file names each theory', async () => {
    const main =
      '\\documentclass{article}\\begin{document}\\input{A}\\begin{thebibliography}{1}\\bibitem{k}K\\end{thebibliography}\\end{document}';
    const { text } = await page('@{cite k}', { files: { 'document/root.tex': main } });
    expect(text).toMatch(/2 page \[1\] References \[1\] K$/);
  });

  test('can be a manual by itself', async () => {
    const { text, codes } = await buildFiles({ 'one.md': '# One\n\ntext' });
    expect(text).toContain('1 One text');
    expect(codes).toEqual([]);
  });

  test('with bad front matter warns at the place, and is built', async () => {
    const { codes, places, text } = await page('---\norder: soon\n---\nx');
    expect([codes, places]).toEqual([['bad-front-matter'], ['page.md:2:1']]);
    expect(text).toContain('page x');
  });
});

describe('its content', () => {
  test('has no characters that are special to TeX', async () => {
    const { text, codes } = await body('100% a_b & {c} #1 \\foo -- ~');
    expect([text, codes]).toEqual(['100% a_b & {c} #1 \\foo -- ~', []]);
  });

  test('has antiquotations and symbols, which Markdown leaves alone', async () => {
    const { text, html } = await body(
      '@{command apply} @{text "a_b_ * c * d"} \\<forall> \\<^term>‹x⇩1› `@{command apply} \\<forall>`',
    );
    expect(text).toBe('apply a_b_ * c * d ∀ x1 @{command apply} \\<forall>');
    expect(html).toContain('href="theory.html#command:apply"');
  });

  test("has formulas, with the document's macros", async () => {
    const { html, codes } = await body('$\\half$\n\n$$\n\\half + 1\n$$', {
      preamble: '\\newcommand{\\half}{\\frac12}',
    });
    expect([html.match(/<mfrac>/g).length, codes]).toEqual([2, []]);
  });

  test('has Isabelle code and rails, whose entities join the index', async () => {
    const { html, code } = await body(
      "```isabelle\nlemma ‹A ⟹ B›\n  apply x\n```\n\n```rail\n@{syntax_def g}: 'a' @@{command apply}\n```",
    );
    expect(code[0]).toBe('lemma ‹A ⟹ B›\n  apply x');
    expect(html).toMatch(/data-rail.*id="syntax:g".*href="theory.html#command:apply"/s);
  });

  test('has tables, task lists, footnotes and strikethrough', async () => {
    const { text, html, codes } = await body(
      '| a | b |\n|:-|-:|\n| 1 | 2 |\n\n- [x] done\n- [ ] open\n\n~~no~~[^n] again[^n]\n\n[^n]: Note\n\n3. three',
    );
    expect([text, codes]).toEqual(['a b 1 2 ☑ done ☐ open no1 again1 3. three 1 Note', []]);
    expect(html).toMatch(/<td class="right[^>]*>2<\/td>.*<s>no<\/s>/s);
  });

  test('links to headings, labels, pages and the web', async () => {
    const markdown =
      '## Two Words\n\n[a](#two-words) [b](#sec:t) [c](q.md#x) [d](https://example.org/a%20b#c) [e][ref]\n\n[ref]: q.md';
    const { html, codes } = await body(markdown, { files: { 'q.md': '# Q\n## X' } });
    const links = Array.from(
      html.matchAll(/href="([^"#]*)[^>]*>([a-e])</g),
      ([, target, label]) => `${label} ${target}`,
    );
    expect([links, codes]).toEqual([
      ['a ', 'b theory.html', 'c q.html', 'd https://example.org/a%20b', 'e q.html'],
      [],
    ]);
  });

  test('never becomes script or loads from elsewhere', async () => {
    const { html, text, codes } = await body(
      '<script>alert(1)</script>\n\n[x](javascript:alert(1)) ![pic](https://example.org/a.png) <!-- note -->',
    );
    expect(html).not.toMatch(/<script|href="javascript|<img/);
    expect([text, codes]).toEqual([
      '<script>alert(1)</script> x (javascript:alert(1)) pic',
      ['raw-html', 'relative-link'],
    ]);
  });

  test('nested beyond the limit is an error, with its text kept', async () => {
    const { codes, text } = await body(`${'> '.repeat(300)}deep`);
    expect(codes).toEqual(['limit-nesting']);
    expect(text).toContain('deep');
  });
});

test.each([
  ['It costs $5 or $10. Set $A_B and $HOME.', 'It costs $5 or $10. Set $A_B and $HOME.', []],
  ['`$A` and $x$ for $5', '$A and x for $5', []],
  ['\\<open>a *b* c\\<close> ‹d *e*›', 'a *b* c d *e*', []],
  ['`‹` and `›`', '‹ and ›', []],
  ['[the paper](paper.pdf)', 'the paper (paper.pdf)', ['relative-link']],
])('%s reads as it was meant', async (source, shown, expected) => {
  const { text, codes } = await buildFiles({ 'a.md': source });
  expect([text.slice(-shown.length), codes]).toEqual([shown, expected]);
});

test('a dollar sign in an address stays', async () => {
  const { html } = await buildFiles({ 'a.md': '[$5](https://e.org/$a) [r]\n\n[r]: https://e.org/$b' });
  expect(html).toMatch(/href="https:\/\/e.org\/\$a">\$5<.*href="https:\/\/e.org\/\$b"/);
});

test.each([
  ['a comment', 'x + y % sum', 'x+y'],
  ['an environment of its own', '\\begin{align} x &= y \\end{align}', 'x =y (1)'],
  ['an antiquotation', 'x + @{text y}', 'x+y'],
])('a fenced formula with %s is read as one between dollar signs is', async (_, formula, shown) => {
  const [fenced, dollars] = [
    await body(`\`\`\`math\n${formula}\n\`\`\`\n\nAfter`),
    await body(`$$\n${formula}\n$$\n\nAfter`),
  ];
  expect([fenced.text, fenced.codes]).toEqual([`${shown} After`, []]);
  expect(fenced.html).toBe(dollars.html);
});

test('of two definitions of a link, the first counts', async () => {
  const { html } = await body('[r]\n\n[r]: https://example.org/first\n\n[r]: https://example.org/second');
  expect(html).toContain('href="https://example.org/first"');
});
