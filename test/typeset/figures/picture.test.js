import { expect, test } from 'vitest';
import { buildFiles, latex, prose } from '../../support/build.js';

const picture = (body) => `\\setlength{\\unitlength}{2pt}\\begin{picture}(50,50)${body}\\end{picture}`;

test.each([
  ['\\put(1,2){\\line(2,1){10}}', 'd="M2 -4L22 -14"'],
  ['\\put(5,9){\\line(0,-1){4}}', 'd="M10 -18L10 -10"'],
  ['\\put(0,0){\\vector(1,0){10}}', 'd="M20 0L16.027 1.361L16.027 -1.361Z" fill="currentColor"'],
  ['\\put(5,5){\\put(1,1){\\circle*{4}}}', 'cx="12" cy="-12" r="4" fill="currentColor"'],
  ['\\multiput(0,0)(3,1){3}{\\circle{2}}', 'cx="12" cy="-4" r="2" fill="none"'],
  ['\\put(10,10){\\oval(8,4)[tr]}', 'd="M28 -20L28 -20A4 4 0 0 0 24 -24L20 -24"'],
  ['\\qbezier(0,0)(1,2)(3,0)', 'd="M0 0Q2 -4 6 0"'],
  ['\\thicklines\\put(0,0){\\dashbox{1}(2,3){}}', 'stroke-width="0.8" stroke-dasharray="2"'],
  ['\\put(10,10){\\framebox(20,10)[tl]{x}}', 'left:2em;top:6em;transform:translate(0%,0%)'],
  ['\\put(10,10){\\makebox(20,10){x}}', 'left:4em;top:7em;transform:translate(-50%,-50%)'],
  ['\\put(10,0){\\begin{picture}(1,1)(2,0)\\put(0,5){\\circle{2}}\\end{picture}}', 'cx="16" cy="-10"'],
  ['\\put(-5,0){\\line(1,0){70}}', 'viewBox="-10 -100 140 100"'],
])('%s', async (body, expected) => {
  const { html, codes } = await latex(picture(body));
  expect(codes).toEqual([]);
  expect(html).toContain(expected);
});

test('labels hold links, formulas and formal text', async () => {
  const { html, codes } = await prose(
    `\\section{S}\\label{s}${picture('\\put(0,0){\\ref{s} $x^2$ ‹a ⟹ b›}')}`,
  );
  expect(codes).toEqual([]);
  expect(html).toMatch(/drawing-label.*<a [^>]*href=.*katex.*⟹/s);
});

test('endless copies stop at the limit', async () => {
  const { codes, text } = await latex(`${picture('\\multiput(0,0)(0,0){999999999}{}')} after`);
  expect([codes, text]).toEqual([['limit-expansion'], 'after']);
});

test('session_graph links the theories that are shown, and leaves out implied imports', async () => {
  const { html, codes } = await buildFiles({
    ROOT: 'session Doc = HOL + theories [document = false] A theories B',
    'A.thy': 'theory A imports Main begin end',
    'B.thy': 'theory B imports A Main begin end',
    'document/root.tex': String.raw`\documentclass{article}\begin{document}\includegraphics{session_graph}\input{session}\end{document}`,
  });
  const labels = Array.from(html.matchAll(/drawing-label[^>]*>(<a [^>]*>)?(\w+)/g), ([, link, name]) => [
    name,
    Boolean(link),
  ]);
  expect(codes).toEqual([]);
  expect(labels).toEqual([
    ['Main', false],
    ['A', false],
    ['B', true],
  ]);
  expect(html.match(/rotate\(/g)).toHaveLength(2);
});

test('coordinates that are not closed swallow no text', async () => {
  const { codes, text } = await latex(`${picture('\\put(1,2')} kept (aside)`);
  expect(codes).toEqual(['runaway-argument']);
  expect(text).toContain('kept (aside)');
});
