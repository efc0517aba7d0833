import { expect, test } from 'vitest';
import { latex, theory } from '../../../support/build.js';

const page = (width, content) => `\\begin{minipage}[t]{${width}\\textwidth}${content}\\end{minipage}`;

test('a box without width at the start of a paragraph hangs beside its text', async () => {
  const mark = String.raw`\hbox to0pt{\vbox to 0pt{\vss\hbox{!}\vss}\hfill}`;
  const { html } = await latex(`\\noindent${mark}Mind the step.\n\nNot \\hbox to0pt{here}.`);
  expect(html).toMatch(/<p><span class="hanging">! ?<\/span>Mind the step.<\/p>/);
  expect(html).toContain('<p>Not here.</p>');
});

test('boxes whose lines are broken by hand are read across, if they fit one row', async () => {
  const row = (width) => latex(page(width, 'a\\\\b').repeat(3));
  expect((await row(0.35)).html).toContain('class="paragraph boxes across"');
  expect((await row(0.5)).html).toContain('class="paragraph boxes"');
});

test('a line break between boxes starts a new row of them', async () => {
  expect((await latex(`${page(0.5, 'a')}\\\\${page(0.5, 'b')}`)).html).toContain('class="paragraph boxes"');
});

test('brackets grow to the height of a box', async () => {
  const { html, codes } = await latex(`\\[\\left[${page(0.3, 'a\\\\b\\\\c\\\\d')}\\right]\\]`);
  expect(codes).toEqual([]);
  expect(html).toContain('delimsizing mult');
});

test('a box register knows its kind', async () => {
  const kind = String.raw`\ifhbox0 H\fi\ifvbox0 V\fi.`;
  const { text } = await latex(`${kind}\\setbox0\\hbox{a}${kind}\\setbox0\\vbox{a}${kind}`);
  expect(text).toBe('.H.V.');
});

test('theory source within \\isa stays a block with its lines', async () => {
  const { code, html } = await theory(String.raw`text_raw ‹\isa{›
lemma a: "P"
  text_raw ‹\\more\\›
  by simp
text_raw ‹} After.›`);
  expect(code).toEqual(['lemma a: "P"\nmore\n  by simp']);
  expect(html).toContain('<p>After.</p>');
});

test('\\vcenter centres an image on the axis, and brackets grow around it', async () => {
  const files = { 'x.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9pt" height="9pt"/>' };
  const { html } = await latex(String.raw`$\left(\vcenter{\hbox{\includegraphics[height=54pt]{x}}}\right)$`, {
    files,
  });
  expect(html).toContain(String.raw`\rule[-2.25em]{0em}{5.00em}`);
});

test('a picture that a formula lowers stands beside a centred one', async () => {
  const files = { 'x.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9pt" height="9pt"/>' };
  const picture = String.raw`\hbox{\includegraphics{x}}`;
  const htmlOf = async (placing) => (await latex(String.raw`$$${placing}\to y$$`, { files })).html;
  const lowered = await htmlOf(String.raw`\setbox0=${picture}\lower.5\ht0\hbox{\box0}`);
  expect(lowered).toBe(await htmlOf(String.raw`\vcenter{${picture}}`));
  expect(lowered).not.toBe(await htmlOf(picture));
});
