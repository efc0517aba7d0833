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
