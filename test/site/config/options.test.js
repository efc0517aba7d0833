import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../../src/site/config/load.ts';
import { folderWith, latex, prose } from '../../support/build.js';

const load = (config) =>
  loadConfig(join(folderWith({ 'isadoc.config.json': JSON.stringify(config) }), 'isadoc.config.json'));

describe('the configuration', () => {
  test.each([
    [{ titel: 'x' }, 'There is no option titel. Did you mean title?'],
    [{ theme: { acent: 'red' } }, 'There is no option theme.acent. Did you mean accent?'],
    [{ sources: 'doc' }, 'The option sources should be a list'],
    [{ links: [{ xref: 'a' }] }, 'The option links[0].url is missing'],
    [{ theme: { accent: 'red; } body {' } }, 'should be a CSS colour'],
    [{ version: 2 }, 'needs a newer isadoc'],
  ])('%j is refused', (config, message) => expect(load(config)).rejects.toThrow(message));

  test('has paths from its own folder', async () => {
    const folder = folderWith({
      'sub/isadoc.config.mjs': "export default { sources: ['doc'], macros: ['m.tex', { a: 'b' }] };",
    });
    const config = await loadConfig(join(folder, 'sub/isadoc.config.mjs'));
    expect(config).toMatchObject({
      sources: [join(folder, 'sub/doc')],
      macros: [join(folder, 'sub/m.tex'), { a: 'b' }],
      output: join(folder, 'sub/_site'),
    });
  });
});

describe('options', () => {
  test("macros work in the preamble, and override the document's", async () => {
    const file = join(folderWith({ 'm.tex': '\\newcommand{\\fromfile}{F}' }), 'm.tex');
    const macros = [file, { pair: '(#1, #2)', own: 'new', setup: '' }];
    const { text, codes } = await latex('\\pair ab \\own\\fromfile', {
      preamble: '\\setup\\newcommand{\\own}{old}',
      macros,
    });
    expect([text, codes]).toEqual(['(a, b) newF', []]);
  });

  test('an antiquotation gets its arguments, and gives document text', async () => {
    const greet = (use) => `\\emph{${use.options.word}} @{text "${use.arguments.join(' ⟹ ')}"}`;
    expect((await prose('@{greet [word = hi] a ‹b c›}', { antiquotations: { greet } })).text).toBe(
      'hi a ⟹ b c',
    );
  });

  test('an antiquotation that throws is an error at its use, which keeps its text', async () => {
    const { codes, places, text } = await prose('@{bad x}', {
      antiquotations: { bad: () => JSON.parse('{') },
    });
    expect([codes, places, text]).toEqual([['failed-antiquotation'], ['A.thy:2:7'], '@{bad x}']);
  });

  test('rehype plugins change each use of a formula by itself', async () => {
    const number = (node, count = { value: 0 }) => {
      if (node.properties?.className?.includes('katex')) node.properties.title = `f${count.value++}`;
      for (const child of node.children ?? []) number(child, count);
    };
    const { html } = await latex('$x$ $x$', { rehypePlugins: [() => async (tree) => number(tree)] });
    expect(html.match(/title="f\d"/g)).toEqual(['title="f0"', 'title="f1"']);
  });

  test("a theme's colours and style sheets come after isadoc's own", async () => {
    const sheet = join(folderWith({ 'a.css': 'p { margin: 9px }' }), 'a.css');
    const { site } = await latex('x', { theme: { accent: 'teal', stylesheets: [sheet] } });
    expect(site.assets.find(({ path }) => path === 'assets/isadoc.css').content).toMatch(
      /--accent: teal; }\np { margin: 9px }$/,
    );
  });
});

describe('links to another site', () => {
  const targets = ['apply', 'by'].map((name) => ({
    kind: 'command',
    name,
    href: `proofs.html#command:${name}`,
  }));
  const linking = (xref, url) => ({
    links: [{ xref: join(folderWith({ 'xref.json': JSON.stringify(xref) }), 'xref.json'), url }],
  });
  const XREF = { version: 1, manuals: [{ name: 'Ref', targets }] };

  test('serve for what the manual does not define', async () => {
    const { html } = await prose(
      '@{command apply} @{command_def "by"} @{command "by"}',
      linking(XREF, 'https://example.org/ref'),
    );
    expect(html.match(/href="[^"]*"/g)).toEqual([
      'href="https://example.org/ref/proofs.html#command:apply"',
      'href="#command:by"',
      'href="#command:by"',
    ]);
  });

  test('may be relative', async () => {
    expect((await prose('@{command apply}', linking(XREF, '../ref'))).html).toContain(
      'href="../ref/proofs.html#command:apply"',
    );
  });

  test.each([
    [{ version: 2 }, 'https://example.org', 'bad-xref'],
    [[], 'https://example.org', 'bad-xref'],
    [XREF, 'javascript:x', 'bad-url'],
  ])('%j at %s is an error', async (xref, url, code) => {
    expect((await prose('@{command apply}', linking(xref, url))).codes).toEqual([code]);
  });
});

test('a configuration that is not there is named', async () => {
  const path = join(folderWith({}), 'absent.json');
  await expect(loadConfig(path)).rejects.toThrow(`${path}: There is no such file`);
});
