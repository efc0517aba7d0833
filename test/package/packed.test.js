import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { installedIn, refusals } from '../../bench/install.js';
import { contentsOf, PROJECT } from '../support/cli.js';
import { samples } from '../support/docs.js';
import { pdf } from '../typeset/figures/support.js';
import { INSTALLING, ISADOC, read, scratchFolder, shell, startProject, write } from './support.js';

// The package as users get it: installed outside the checkout, and driven by the samples in the docs.

const scratch = scratchFolder();

/** Writes each sample to the file that its first line names. */
function saveSamples(folder, page, ...languages) {
  for (const sample of languages.flatMap((language) => samples(page, language)))
    write(folder, /[\w./-]*\.\w+/.exec(sample)[0], sample);
}

describe('installed from npm pack', () => {
  const folder = join(scratch, 'project');
  beforeAll(async () => {
    await shell(PROJECT, `npm pack --ignore-scripts --pack-destination ${scratch}`);
    const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
    await startProject(folder, join(scratch, tarball));
  }, INSTALLING);

  test('publint finds nothing', async () => {
    expect(await shell(PROJECT, `node_modules/.bin/publint run --strict ${scratch}/*.tgz`)).toContain(
      'All good',
    );
  });

  test('it is small, and suits every supported Node', () => {
    const { packages, bytes } = installedIn(folder);
    expect(Object.keys(packages).length).toBeLessThanOrEqual(250);
    expect(bytes).toBeLessThanOrEqual(60e6);
    expect(refusals(packages)).toEqual([]);
  });

  test('TikZ, PDF figures and formulas in Markdown need nothing more', async () => {
    write(folder, 'figures/a.pdf', pdf('0 0 9 9 re f'));
    write(folder, 'figures/page.md', '---\ntitle: Page\n---\n$x^2$');
    write(
      folder,
      'figures/root.tex',
      String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\tikz\node{A};\includegraphics{a}\end{document}`,
    );
    await shell(folder, `${ISADOC} build figures --strict --cache figures/.cache -o figures/.site`);
    const pages = Object.values(contentsOf(join(folder, 'figures/.site'))).join('');
    for (const part of ['cmr10-65', 'figures/a-', '<msup>']) expect(pages).toContain(part);
    rmSync(join(folder, 'figures'), { recursive: true });
  });

  test('the commands in the docs work', async () => {
    const lines = ['README.md', 'docs/commands.md', 'docs/publishing.md']
      .flatMap((page) => samples(page, 'sh'))
      .flatMap((sample) => sample.split('\n'));
    const commands = lines.filter((line) => line.startsWith('npx isadoc') && !/serve|src\/Doc/.test(line));
    expect(commands.length).toBeGreaterThan(5);
    await shell(folder, commands.join('\n'));
    expect(read(folder, 'public/reference-proofs.html')).toContain('data-rail');
  });

  test('the configuration and the Markdown page in the docs work', async () => {
    saveSamples(folder, 'docs/commands.md', 'js');
    write(
      folder,
      'manual/questions.md',
      `${samples('docs/writing.md', 'md')[0]}\n@{ticket 7} $\\pair{a}{b}$`,
    );
    await shell(folder, `${ISADOC} build --strict -o configured`);
    expect(read(folder, 'configured/questions.html')).toMatch(
      /Chapter 2.*href="https:\/\/example.org\/tickets\/7"/s,
    );
    expect(read(folder, 'configured/introduction.html')).toContain('<details');
    rmSync(join(folder, 'manual/questions.md'));
  });

  test('the recipes for hosts build the site', async () => {
    const url = 'https://example.org/manual';
    const workflow = parse(read(folder, '.github/workflows/isadoc.yml'));
    const scripts = [
      workflow.jobs.publish.steps.find((step) => step.run).run,
      parse(samples('docs/publishing.md', 'yaml')[0]).pages.script.join('\n'),
      /command = '(.*)'/.exec(samples('docs/publishing.md', 'toml')[0])[1],
    ].map((script) => script.replace(/^.*npm ci.*$/m, ''));
    for (const script of scripts) {
      const output = /-o (\S+)/.exec(script)[1];
      await shell(folder, `rm -rf ${output}\n${script}`, { BASE_URL: url, CI_PAGES_URL: url, URL: url });
      expect(read(folder, `${output}/sitemap.xml`)).toContain(`${url}/reference.html`);
    }
  });

  test('the Eleventy plugin works in a folder of an existing site, whose pages can use its data', async () => {
    saveSamples(folder, 'docs/embedding.md', 'js', 'njk');
    write(folder, '.eleventyignore', 'public\nparts\nconfigured\nembedded');
    await shell(folder, `rm -rf _site\n${samples('docs/embedding.md', 'sh')[0]}`);
    expect(read(folder, '_site/manual/reference.html')).toContain('href="assets/isadoc.css"');
    expect(read(folder, '_site/commands/index.html')).toContain(
      'href="/manual/reference.html#command:lemma"',
    );
    const font = readdirSync(join(folder, '_site/manual/assets/fonts')).find((name) =>
      name.endsWith('.woff2'),
    );
    expect(
      readFileSync(join(folder, '_site/manual/assets/fonts', font)).equals(
        readFileSync(join(PROJECT, 'dist/theme/fonts', font)),
      ),
    ).toBe(true);
  });

  test("it works with the site's layout, a path prefix and the HTML base plugin", async () => {
    write(
      folder,
      'own.config.mjs',
      `import { HtmlBasePlugin } from '@11ty/eleventy';
      import isadoc from 'isadoc';
      export default function (config) {
        config.addPlugin(HtmlBasePlugin);
        config.addPlugin(isadoc, { sources: ['manual'], folder: 'docs/manual', layout: 'manual.njk' });
        return { pathPrefix: '/prefix/' };
      }`,
    );
    await shell(folder, 'rm -rf _site; node_modules/.bin/eleventy --config own.config.mjs --output embedded');
    expect(read(folder, 'embedded/docs/manual/introduction.html')).toMatch(
      /<title>Introduction<\/title>.*href="reference.html#command:lemma"/s,
    );
    expect(read(folder, 'embedded/commands/index.html')).toContain(
      'href="/prefix/docs/manual/reference.html#command:lemma"',
    );
  });

  test('the unified plugin works', async () => {
    expect(await shell(folder, samples('docs/embedding.md', 'sh')[1])).toMatch(/<h1.*Hello.*A ⟹ A/s);
  });

  test.each(['', '--no-experimental-require-module'])(
    'a CommonJS site can require the plugin %s',
    async (flag) => {
      write(
        folder,
        'old.config.cjs',
        "module.exports = (config) => { config.addPlugin(require('isadoc'), { sources: ['manual'] }); };",
      );
      const options = process.allowedNodeEnvironmentFlags.has(flag) ? flag : '';
      await shell(
        folder,
        'rm -rf _site; node_modules/.bin/eleventy --config old.config.cjs --formats 11ty.js',
        {
          NODE_OPTIONS: options,
        },
      );
      expect(read(folder, '_site/reference.html')).toContain('data-rail');
    },
  );

  test("its types fit the samples, without Node's own", async () => {
    const flags = '--noEmit --allowJs --checkJs --strict --module nodenext --target es2023';
    await shell(folder, `${join(PROJECT, 'node_modules/.bin/tsc')} ${flags} convert.mjs isadoc.config.mjs`);
  });
});
