import { join } from 'node:path';
import { expect, test } from 'vitest';
import { below, folderWith } from '../../support/build.js';
import { buildReleases, entry, session } from './support.js';

const OLD = `chapter ‹Start \\label{start}›${entry('go')} chapter ‹Same title› chapter ‹Dropped›`;
const NEW = `chapter ‹Beginning \\label{start}› chapter ‹Same title› chapter ‹Moved›${entry('go')}`;
const PAIR = [
  ['2', NEW],
  ['1', OLD],
];
const switchOf = (page) => page.release.links.map(({ href }) => href);

test('a page leads to the one with its label, else its title, else to the manual', async () => {
  const { page, asset } = await buildReleases(PAIR);
  expect(switchOf(page('1/start.html'))).toEqual(['../2/beginning.html', '../1/start.html']);
  expect(switchOf(page('1/same-title.html'))[0]).toBe('../2/same-title.html');
  expect(switchOf(page('1/dropped.html'))[0]).toBe('../2/index.html');
  expect(asset('1/assets/releases/places/start.html.js')).toContain('moved.html#command:go');
  expect(page('1/start.html').release.notice).toContain('an older release');
  expect(page('1/start.html').head).toContain('<link rel="canonical" href="../2/beginning.html">');
  expect(page('2/moved.html').release.notice).toBe('');
});

test('the root leads to the newest release, and has what hosts and programs look for', async () => {
  const files = join(folderWith({ 'static/CNAME': 'example.org' }), 'static');
  const { page, asset } = await buildReleases(PAIR, { baseUrl: 'https://example.org/doc', static: files });
  for (const path of ['index.html', 'find.html', 'moved.html'])
    expect(asset(path)).toContain(`url=2/${path}`);
  expect(asset('xref.json')).toBe(asset('2/xref.json'));
  expect(asset('1/xref.json')).toContain('"start.html#command:go"');
  expect(String(asset('CNAME'))).toBe('example.org');
  expect(asset('sitemap.xml')).toContain('https://example.org/doc/2/changes.html');
  expect(asset('sitemap.xml')).not.toContain('/1/');
  expect(page('1/start.html').canonical).toBe('https://example.org/doc/2/beginning.html');
  expect(page('404.html').head).toContain('href="/doc/2/assets/isadoc.css"');
});

test('no link in the text of a release leaves it', async () => {
  const { site } = await buildReleases([
    ['2', `${entry('go', { rail: 'term' })} text ‹@{command stop}›`],
    ['1', entry('go') + entry('stop')],
  ]);
  const leaving = site.pages.flatMap(({ path, content }) =>
    Array.from(
      content.matchAll(/href="(.*?)"/g),
      ([, href]) => new URL(href, `file:///${path}`).pathname,
    ).filter((target) => target[1] !== path[0]),
  );
  expect(site.pages.map(({ path }) => path)).toContain('2/changes/command.go.html');
  expect(leaving).toEqual([]);
});

test('manuals are matched whatever their names, and a session may be missing from a release', async () => {
  const sessions = (...named) =>
    Object.assign(
      { ROOTS: named.map(([name]) => name).join('\n') },
      ...named.map(([name, body]) => below(name, session(body, name))),
    );
  const paper = {
    'doc/isar-ref.tex': '\\documentclass{report}\\begin{document}\\chapter{Old}\\label{start}\\end{document}',
  };
  const { page, site } = await buildReleases(
    [
      ['3', sessions(['Isar_Ref', OLD], ['Tools', entry('a') + entry('b')], ['Unwanted', ''])],
      ['2', sessions(['IsarRef', OLD], ['Kit', entry('a') + entry('b')])],
      ['1', paper, 'doc/isar-ref.tex'],
    ],
    { sessions: ['Isar_Ref', 'Tools', 'Kit'] },
  );
  expect(site.diagnostics).toEqual([]);
  expect(switchOf(page('3/Isar_Ref/start.html')).slice(1)).toEqual([
    '../../2/IsarRef/start.html',
    '../../1/old.html',
  ]);
  expect(switchOf(page('3/Tools/index.html')).slice(1)).toEqual([
    '../../2/Kit/index.html',
    '../../1/index.html',
  ]);
  expect(site.manuals.map(({ pages }) => pages[0])).toEqual(['3/Isar_Ref/index.html', '3/Tools/index.html']);
});

test('a chapter called Changes keeps its address', async () => {
  const { page } = await buildReleases([
    ['2', 'chapter ‹Changes›'],
    ['1', ''],
  ]);
  expect([page('2/changes.html').kind, page('2/changes.release.html').kind]).toEqual(['body', 'changes']);
});

test('a release that cannot be read is an error, and nothing is compared with it', async () => {
  const { site, changes } = await buildReleases([
    ['3', entry('go')],
    ['2', '', 'nowhere'],
    ['1', entry('go')],
  ]);
  expect(site.diagnostics.map(({ code }) => code)).toEqual(['missing-file']);
  expect(changes('3')).toMatchObject({ since: '1', added: [] });
});

test.each([
  ['./other/', '../other/'],
  ['../other/', '../../other/'],
  ['https://example.org/other/', 'https://example.org/other/'],
])('a linked site at %s is reached from a release by %s', async (url, expected) => {
  const targets = [{ kind: 'command', name: 'far', href: 'index.html#command:far' }];
  const folder = folderWith({ 'xref.json': JSON.stringify({ version: 1, manuals: [{ targets }] }) });
  const links = [{ xref: join(folder, 'xref.json'), url }];
  const { page } = await buildReleases([['1', 'text ‹@{command far}›']], { links });
  expect(page('1/index.html').content).toContain(`href="${expected}index.html#command:far"`);
});

test('an address in the head that leaves the site climbs out of the release too', async () => {
  const head = [{ tag: 'link', attributes: { rel: 'stylesheet', href: '../shared.css' } }];
  const { page } = await buildReleases(PAIR, { head });
  expect(page('1/start.html').head).toContain('href="../../shared.css"');
});
