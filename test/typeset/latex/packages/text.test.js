import { expect, test } from 'vitest';
import { textUsing } from './support.js';

const tex = String.raw;

test('xspace adds a space before words only', async () => {
  const text = await textUsing('xspace', tex`\newcommand{\x}{X\xspace}\x is \x, \x~a (\x)`);
  expect(text).toBe('X is X, X a (X)');
});

test('authblk marks authors by affiliation', async () => {
  const text = await textUsing(
    'authblk',
    tex`\title{T}\author[1]{A}\author[1,2]{B}\affil[1]{U}\affil[2]{V}\date{}\maketitle`,
  );
  expect(text).toBe('T A1 and B1,2 1U 2V');
});

test('authblk needs no marks for one affiliation', async () => {
  const text = await textUsing('authblk', tex`\title{T}\author{A}\author{B}\affil{U}\date{}\maketitle`);
  expect(text).toBe('T A and B U');
});

test('pifont and wasysym print characters', async () => {
  const text = await textUsing('pifont,wasysym', tex`\ding{51}\ding{55}\ding{172}\ding{182}\ding{43}\smiley`);
  expect(text).toBe('✓✗①❶☞☺');
});

test('stmaryrd prints in formulas', async () => {
  const text = await textUsing('stmaryrd', tex`$a\fatsemi b\llparenthesis$`);
  expect(text).toBe('a⨟b⦇');
});

test('mathtools declares delimiters', async () => {
  const text = await textUsing(
    'mathtools',
    tex`\DeclarePairedDelimiter\pair{[}{]}$\pair{a}\pair*{b}\pair[\big]{c}$`,
  );
  expect(text).toBe('[a][b][c]');
});

test('nicefrac works in text', async () => {
  const text = await textUsing('nicefrac', tex`\nicefrac{1}{2}`);
  expect(text).toBe('1⁄2');
});

test('extdash and hyphenat print hyphens', async () => {
  const text = await textUsing(tex`[shortcuts]{extdash}\usepackage{hyphenat}`, tex`a\-/b\--c\-d\hyp e`);
  expect(text).toBe('a-b–cd-e');
});

test('relsize, soul and ragged2e keep their text', async () => {
  const text = await textUsing(
    'relsize,soul,ragged2e',
    tex`{\smaller a} \textlarger{b} \hl{c}\begin{FlushLeft}d\end{FlushLeft}`,
  );
  expect(text).toBe('a b c d');
});

test('versions shows what is included', async () => {
  const text = await textUsing(
    'versions',
    tex`\includeversion{x}\excludeversion{y}\begin{x}a\end{x}\begin{y}b\end{y}`,
  );
  expect(text).toBe('a');
});

test('todonotes print, and fixme notes only in a draft', async () => {
  const text = await textUsing('todonotes,fixme', tex`a \todo[inline]{b} \fxnote*{c}{d}`);
  expect(text).toBe('a b d');
});

test('packages for paper leave no trace', async () => {
  const text = await textUsing(
    'geometry,fancyhdr,titlesec,setspace,microtype',
    tex`\geometry{margin=1cm}\fancyhead[L]{h}\titleformat{\section}[hang]{\bf}{x}{1em}{}\titlespacing*{\section}{0pt}{1em}{1em}\begin{spacing}{2}a\end{spacing}`,
  );
  expect(text).toBe('a');
});

test('standalone reads only the body of a file', async () => {
  const text = await textUsing('standalone', tex`a \input{part}c`, {
    files: { 'part.tex': tex`\documentclass{standalone}\usepackage{none}\begin{document}b\end{document}` },
  });
  expect(text).toBe('a b c');
});

test('svn-multi, eso-pic, tabto and lastpage', async () => {
  const text = await textUsing(
    'svn-multi,eso-pic,tabto,lastpage',
    tex`\svnid{$Id: a.tex 12 2014-01-31 09:00:00Z me $}\svnrev\tabto{2cm}a`,
    { preamble: tex`\AddToShipoutPicture*{\put(1,2){behind}}` },
  );
  expect(text).toBe('behind 12 a');
});
