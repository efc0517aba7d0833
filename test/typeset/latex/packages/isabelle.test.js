import { describe, expect, test } from 'vitest';
import { latex, prose, theory } from '../../../support/build.js';

describe('formal text written in LaTeX', () => {
  test('the isabelle environment is a code block', async () => {
    const { code } = await latex(String.raw`\begin{isabelle}
\isacommand{lemma}\ a{\isacharunderscore}b{\isacharcolon}\isanewline
\ \ x\isactrlsub {\isadigit{1}}\ {\isasymin}\ A
\end{isabelle}`);
    expect(code).toEqual(['lemma a_b:\n  x1 ∈ A']);
  });

  test('a style cannot turn the underscore into something else', async () => {
    const preamble = String.raw`\renewcommand{\isacharunderscore}{-}\def\_{\rule{1em}{1pt}}`;
    expect((await latex(String.raw`\isa{a\isacharunderscore b\_c}`, { preamble })).text).toBe('a_b_c');
  });

  test('ttbox keeps lines, blanks and special characters, and runs macros', async () => {
    const { code } = await latex('\\begin{ttbox}\na  & $b_1 %\n  \\ttlbrace\\{\\|\n\\end{ttbox}', {
      preamble: '\\usepackage{ttbox}',
    });
    expect(code).toEqual(['a  & $b_1 %\n  {{\\']);
  });
});

describe("the manuals' environments", () => {
  test('matharray is a table of signatures, however a style defines it', async () => {
    const preamble = String.raw`\newenvironment{matharray}[1]{\[\begin{array}{#1}}{\end{array}\]}`;
    const { html, text } = await prose(
      '\\begin{matharray}{rcl} @{command_def go} & : & ‹a → b› \\\\ \\end{matharray}',
      { preamble },
    );
    expect(html).toContain('<table class="signatures">');
    expect([text, html.match(/<tr/g).length]).toEqual(['go : a → b', 1]);
  });

  test('warn is a callout, however a style draws it', async () => {
    const { html, text } = await latex('\\begin{warn}Careful\\end{warn}', {
      preamble: '\\newenvironment{warn}{\\hbox{!}}{}',
    });
    expect(html).toContain('class="warning"');
    expect(text).toBe('Careful');
  });
});

describe("LaTeX's rail environment", () => {
  const preamble = String.raw`\usepackage{rail}\railalias{eq}{\isasymequiv}\railterm{eq}`;

  test('draws each rule, with aliases', async () => {
    const { html, codes } = await latex("\\begin{rail}\n'a\\_b' eq (name +) ;\nname: percent\n\\end{rail}", {
      preamble,
    });
    expect([html.match(/data-rail/g).length, codes]).toEqual([2, []]);
    for (const label of ['a_b', '≡', '%']) expect(html).toContain(`>${label}</text>`);
  });

  test('links a nonterminal to the syntax that the manual indexes', async () => {
    const { html } = await latex('\\index{name (syntax)|bold}\\begin{rail} name \\end{rail}', { preamble });
    expect(html).toMatch(/<svg.*href="#syntax:name"/);
  });
});

test('formal text in typewriter type has no ligatures, but its remarks do', async () => {
  const { text } = await latex('\\isa{a --> b}\\begin{isabelle}r `` A \\isamarkupcmt{1--2}\\end{isabelle}', {
    preamble: '\\usepackage{isabelle}',
  });
  expect(text).toBe('a --> b r `` A — 1–2');
});

test('a symbol after \\char` is spelled out', async () => {
  expect((await theory('text ‹\\texttt{\\char`\\\\\\char`\\<in>}›')).text).toBe('\\<in>');
});

test('the marker and the blackboard letters are drawn', async () => {
  const { text, html, codes } = await theory('text ‹‹\\<^marker>› $\\bbbZ$›');
  expect([text, codes]).toEqual(['✐ Z', []]);
  expect(html).toContain('mathbb');
});

test('a line over a Greek letter lies above it', async () => {
  const { html } = await theory('text ‹‹\\<^vec>σ››', { preamble: '\\def\\isactrlvec#1{$\\overline{#1}$}' });
  expect(html).toContain('class="vlist" style="height:0.65em');
});

test('no line ends within a schematic variable', async () => {
  const { html } = await theory('text ‹‹?left = f ?right + a rather long term››');
  expect(html).toContain('f <span data-whole="">?right</span> +');
});

test('\\isasyminverse is marked as the symbol is, for the style sheet to draw', async () => {
  expect((await latex(String.raw`r\isasyminverse`)).html).toContain('r<span class="inverse">¯</span>');
});
