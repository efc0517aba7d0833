import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing } from './support.js';

const tex = String.raw;

test('keyval calls keys and defaults', async () => {
  const text = await textUsing(
    'keyval',
    tex`\makeatletter\define@key{f}{a}[d]{(#1)}\setkeys{f}{a=x}\setkeys{f}{a}`,
  );
  expect(text).toBe('(x)(d)');
});

test('environ collects the body', async () => {
  const text = await textUsing(
    'environ',
    tex`\NewEnviron{twice}[1]{\BODY#1\BODY}\begin{twice}{-} a \end{twice}`,
  );
  expect(text).toBe('a-a');
});

test('etoolbox tests, appends and patches', async () => {
  const text = await textUsing(
    'etoolbox',
    tex`\newtoggle{t}\toggletrue{t}\iftoggle{t}{y}{n}\ifblank{ }{y}{n} \def\x#1{a#1}\patchcmd{\x}{a}{b}{}{n}\apptocmd{\x}{#1}{}{n}\x c\patchcmd{\x}{z}{}{}{!}`,
  );
  expect(text).toBe('yy bcc!');
});

test('multidef defines ranges and renamed items', async () => {
  const text = await textUsing('multidef', tex`\multidef[prefix=x]{(#1)}{A-Z, one->1}\xB\xone`);
  expect(text).toBe('(B)(1)');
});

test('keys can be defined without keyval, which graphicx loads', async () => {
  const { text } = await latex('\\makeatletter\\define@key{f}{k}{(#1)}\\setkeys{f}{k=v}');
  expect(text).toBe('(v)');
});

test('etoolbox keeps lists, walks them and finds their items', async () => {
  const text = await textUsing(
    'etoolbox',
    tex`\forcsvlist{\listadd\l}{a, bc}{\def\x{d}\listxadd\l\x}\def\do#1{(#1)}\dolistloop\l\forlistcsloop\do{l}
      \ifinlist{bc}\l{y}{n}\ifinlist{b}\l{y}{n}\def\x{d}\xifinlistcs\x{l}{y}{n}`,
  );
  expect(text).toBe('(a)(bc)(d)(a)(bc)(d) yny');
});

test.each([
  [
    tex`>{\SplitArgument{2}{,}}m}{\three#1}\def\three#1#2#3{#1/#2/\IfNoValueT{#3}{none}}\x{a , {b,c}}`,
    'a/b,c/none',
  ],
  [tex`>{\SplitList{;}}m}{\ProcessList{#1}\one}\def\one#1{(#1)}\x{a; bc;d}`, '(a)(bc)(d)'],
  [tex`>{\TrimSpaces}m m}{(#1)(#2)}\x{ a }{ b }`, '(a)( b )'],
  [tex`>{\ReverseBoolean}s}{\IfBooleanTF{#1}{y}{n}}\x*\x.`, 'ny.'],
  [tex`>{\SplitList{,}}o}{\IfNoValueT{#1}{none}}\x.`, 'none.'],
])('an argument is processed: %s', async (rest, expected) => {
  expect(await textUsing('', tex`\NewDocumentCommand\x{${rest}`)).toBe(expected);
});

test('a special comment has its own words around its text', async () => {
  const body = '\\specialcomment{note}{Note:}{End}\n\\begin{note}\nkept\n\\end{note}\n';
  expect(await textUsing('comment', body)).toBe('Note: kept End');
});
