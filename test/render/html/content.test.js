import { expect, test } from 'vitest';
import { linksIn } from '../../link/support.js';
import { latex, prose, textOf, theory } from '../../support/build.js';

test('heading ranks skip nothing, and those below the first have a permalink', async () => {
  const { html } = await latex('\\chapter{A}\\subsubsection{B}\\section{C}', { documentClass: 'report' });
  expect(html.match(/<h\d id="\w"/g)).toEqual(['<h1 id="a"', '<h2 id="b"', '<h2 id="c"']);
  expect(html.match(/(?<=class="permalink" href=")[^"]*/g)).toEqual(['#b', '#c']);
});

test('a footnote and its mark link to each other', async () => {
  const { html, text } = await latex('Claim\\footnote{Reason}.');
  expect(linksIn(html)).toEqual(['1 → #note:1', '1 → #mark-note:1']);
  expect(text).toBe('Claim1. 1 Reason');
});

test('a mention of nothing known is its text alone', async () => {
  expect((await prose('@{method nowhere}')).html).toContain('<p><code class="mono">nowhere</code></p>');
});

test('links never nest', async () => {
  const { html } = await prose('@{method_def m} \\href{https://example.org}{see @{method m}}');
  expect(linksIn(html)).toEqual(['m → #method:m', 'see m → https://example.org']);
});

test('short formal text is kept on one line, and long text may wrap', async () => {
  const { html } = await prose('‹?x› ‹a long term that a phone must be free to wrap›');
  expect(html.match(/<code[^>]*>/g)).toEqual(['<code class="mono" data-whole="">', '<code class="mono">']);
});

test('an unknown in displayed code is not parted from its question mark', async () => {
  const { html, code } = await theory('lemma "f ?x = y"');
  expect(html).toContain('f <span data-whole="">?x</span> = y');
  expect(code).toEqual(['lemma "f ?x = y"']);
});

test('the paragraphs of a title are its lines', async () => {
  const { html } = await latex('\\title{One\\par Two}\\maketitle');
  expect(html).toContain('<h1 class="title">One <br>Two</h1>');
});

test('only a long proof is marked for folding, and none is hidden', async () => {
  const { html, code } = await theory(`lemma a: A by simp\nlemma b: B\n${'  apply step\n'.repeat(24)}  done`);
  expect(html.match(/<span class="long-proof"[^>]*>/g)).toEqual(['<span class="long-proof">']);
  expect(code[0].match(/apply step/g)).toHaveLength(24);
});

test('the general index nests entries, and lists a section once', async () => {
  const { site } = await latex(
    '\\section{A}x\\index{tree!red}\\index{tree!red}\\index{Ash|see{tree}}\\section{B}y\\index{tree}',
  );
  expect(textOf(site.pages.at(-1).content)).toMatch(/^Index A Ash, see tree T tree, §2 ?red, §1$/);
});
