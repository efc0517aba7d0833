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

const KEYED_STYLE = tex`\RequirePackage{kvoptions}\SetupKeyvalOptions{family=k,prefix=k@}
  \DeclareStringOption[plain]{tone}[loud]\DeclareBoolOption[true]{long}\DeclareComplementaryOption{short}{long}
  \DeclareVoidOption{quiet}{\def\k@tone{quiet}}\DeclareDefaultOption{\edef\k@tone{other \CurrentOption}}
  \newcommand\settings{\k@tone/\ifk@long long\else short\fi}\ProcessKeyvalOptions*`;

test.each([
  ['{keyed}', 'plain/long'],
  ['[tone=soft,long=false]{keyed}', 'soft/short'],
  ['[tone,short]{keyed}', 'loud/short'],
  ['[quiet,short=false]{keyed}', 'quiet/long'],
  ['[odd]{keyed}', 'other odd/long'],
  [tex`{keyed}\setkeys{k}{tone=late}`, 'late/long'],
])("an author's package takes its options with kvoptions: %s", async (loading, expected) => {
  expect(await textUsing(loading, tex`\settings`, { files: { 'keyed.sty': KEYED_STYLE } })).toBe(expected);
});

test('styles can give an optional argument a value, and test for an empty one', async () => {
  const body = tex`\makeatletter\def\a[#1]{(\@ifnotempty{#1}{#1})}\@oparg\a[x].\@oparg\a[x][y]\@oparg\a[].`;
  expect(await textUsing('', body)).toBe('(x).(y)().');
});

test('etoolbox copies and forgets macros by name', async () => {
  const body = tex`\def\a{x}\csedef{b}{\a y}\csletcs{c}{b}\letcs\d{c}\csundef{b}\d\ifcsundef{b}{-}{+}`;
  expect(await textUsing('etoolbox', body)).toBe('xy-');
});

test('a theorem without a name leaves the ends of environments alone', async () => {
  const { text } = await latex(tex`\newtheorem{}{T}\begin{center}a\end{center}`);
  expect(text).toBe('a');
});
