import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildFiles, folderWith } from '../support/build.js';
import { anchorsIn, linksIn } from './support.js';

const BASE = {
  'base/ROOT': 'chapter Basics session Base = HOL + theories B',
  'base/B.thy': `theory B imports Main begin
    locale l begin lemma inner_law: "P" sorry end
    lemma outer_law: "P" sorry
    (*<*)lemma secret_law: "P" sorry(*>*)
    end`,
};
const USER = {
  'user/ROOT': 'session User = Base + theories U',
  'user/U.thy': `theory U imports Base.B begin
    lemma (in l) mine: "P" using inner_law outer_law secret_law .
    end`,
};

/** The address that each name in the code of the theory U leads to. */
function addressesIn({ site }) {
  const { content } = site.pages.find(
    (page) => page.kind !== 'index' && page.content.includes('fact:U.l.mine'),
  );
  const links = Array.from(content.matchAll(/<a href="([^"#][^"]*)"[^>]*>(\w+_law)<\/a>/g));
  return Object.fromEntries(links.map(([, href, name]) => [name, href]));
}

const assetOf = ({ site }, path) => String(site.assets.find((asset) => asset.path === path).content);

test('names lead into another session of the site', async () => {
  expect(addressesIn(await buildFiles({ ...BASE, ...USER }))).toEqual({
    inner_law: expect.stringMatching(/^\.\.\/Base\/\w+\.html#fact:B\.l\.inner_law$/),
    outer_law: expect.stringMatching(/^\.\.\/Base\/\w+\.html#fact:B\.outer_law$/),
  });
});

describe('a site that is given as a link', () => {
  async function buildLinked(change = (text) => text) {
    const base = await buildFiles(BASE);
    const xref = assetOf(base, 'xref.json');
    const { file } = JSON.parse(xref).manuals[0].declarations;
    expect(assetOf(base, file)).not.toContain('secret_law');
    const copy = folderWith({ 'xref.json': xref, [file]: change(assetOf(base, file)) });
    return buildFiles(USER, { links: [{ xref: join(copy, 'xref.json'), url: 'https://example.org/base/' }] });
  }

  test('gets the links, through its locales too', async () => {
    expect(addressesIn(await buildLinked())).toEqual({
      inner_law: expect.stringMatching(/^https:\/\/example\.org\/base\/\w+\.html#fact:B\.l\.inner_law$/),
      outer_law: expect.stringMatching(/^https:\/\/example\.org\/base\/\w+\.html#fact:B\.outer_law$/),
    });
  });

  test('is reported where its declarations are of a later version', async () => {
    const built = await buildLinked((text) => text.replace('"version":1', '"version":2'));
    expect(addressesIn(built)).toEqual({});
    expect(built.diagnostics.map(({ message }) => message).join()).toContain('needs a newer isadoc');
  });
});

test("names lead into Isabelle's HTML for a library that has an address, and nowhere without", async () => {
  const folder = folderWith(BASE);
  const published = await buildFiles(USER, { library: [{ folder, url: 'https://example.org/html' }] });
  expect(addressesIn(published)).toMatchObject({
    inner_law: 'https://example.org/html/Basics/Base/B.html#B.l.inner_law%7Cfact',
  });
  expect(addressesIn(await buildFiles(USER, { library: [folder] }))).toEqual({});
});

describe("Isabelle's own HTML", () => {
  const command = (word) => `<span class="command"><span>${word}</span></span>`;
  const HTML = `<pre class="source">${command('theory')} A imports Main begin
${command('consts')} <span id="A.join|const">join</span> :: t (infix "&lt;+&gt;" 50)
${command('consts')} <span id="A.x|const">x</span> :: t
<span id="A.made|fact">${command('ML')}</span> ‹make ()›
${command('lemma')} "a <a href="A.html#A.join|const">&lt;+&gt;</a> <span class="free">x</span>"
  ${command('by')} (rule <a href="A.html#A.made|fact">made</a>)
${command('end')}
</pre>`;
  const SOURCE = HTML.replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
  const build = (source, html = { 'S/A.html': HTML }) =>
    buildFiles({ ROOT: 'session S = HOL + theories A', 'A.thy': source }, { browserInfo: folderWith(html) });

  test('gives the links of notation and of generated names, and says what is a variable', async () => {
    const { html, codes } = await build(SOURCE);
    expect(linksIn(html).map((link) => link.split(' → ')[1])).toEqual(['const:A.join', 'fact:A.made']);
    expect(anchorsIn(html)).toContain('fact:A.made');
    expect(codes).toEqual([]);
  });

  test('is passed over on a line that has changed, with one note', async () => {
    const { html, codes, places } = await build(SOURCE.replace('lemma "a', '\nlemma "b'));
    expect(linksIn(html)).toEqual(['x → const:A.x', 'made → fact:A.made']);
    expect([codes, places]).toEqual([['stale-browser-info'], ['A.thy:6:1']]);
  });

  test('is missed with a note', async () => {
    const { html, codes } = await build(SOURCE, { 'S/Other.html': '' });
    expect([linksIn(html), codes]).toEqual([['x → const:A.x'], ['missing-browser-info']]);
  });
});
