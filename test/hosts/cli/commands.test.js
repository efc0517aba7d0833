import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/build.js';
import { CLI, contentsOf, isadoc } from '../../support/cli.js';
import { hasShared, shared } from '../../support/shared.js';

const thy = (body) => ({ 'doc/A.thy': `theory A imports Main begin\n${body}\nend\n` });

describe('the command line', () => {
  test.each([
    ['biuld', 'Did you mean build?'],
    ['build doc --sesion x', 'Did you mean --session?'],
    ['build doc -o', '-o needs a value'],
    ['build doc --split page', 'should be chapter or section'],
    ['build', 'Name a folder or file'],
    ['check --report doc/A.thy doc', 'would overwrite doc/A.thy'],
    ['build doc -o .', 'holds the sources'],
  ])('%s is refused', async (args, message) => {
    const { status, stderr } = await isadoc(folderWith(thy('')), args);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });

  test('has a version, and help for each command', async () => {
    expect((await isadoc('.', '--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect((await isadoc('.', 'serve --help')).stdout).toContain('--port N');
  });
});

describe('build', () => {
  test('ends with 1 after an error, having written the rest', async () => {
    const folder = folderWith(thy('text ‹open\n\nsection ‹Rest›'));
    const { status, stderr } = await isadoc(folder, 'build doc --report r.json');
    expect([status, existsSync(join(folder, '_site/rest.html'))]).toEqual([1, true]);
    expect(stderr).toMatch(/^doc\/A.thy:2:6: error: .* \[unclosed-cartouche\]/);
    expect(JSON.parse(readFileSync(join(folder, 'r.json'))).diagnostics).toMatchObject([
      { line: 2, column: 6, severity: 'error' },
    ]);
  });

  test('fails on a warning only with --strict', async () => {
    const folder = folderWith(thy('text ‹\\ref{x}›'));
    expect([
      (await isadoc(folder, 'build doc')).status,
      (await isadoc(folder, 'build doc --strict')).status,
    ]).toEqual([0, 1]);
  });

  test('gives the same bytes again, dated by SOURCE_DATE_EPOCH, without the pages of removed sections', async () => {
    const env = { SOURCE_DATE_EPOCH: '86400' };
    const folder = folderWith(thy('section ‹Kept› text ‹\\today› section ‹Gone›'));
    await isadoc(folder, 'build doc -o one', env);
    writeFileSync(join(folder, 'doc/A.thy'), thy('section ‹Kept› text ‹\\today›')['doc/A.thy']);
    await Promise.all([
      isadoc(folder, 'build doc -o one', env),
      isadoc(folder, `build ${folder}/doc -o two`, env),
    ]);
    const site = contentsOf(join(folder, 'one'));
    expect(site).toEqual(contentsOf(join(folder, 'two')));
    expect(site['kept.html']).toContain('January 2, 1970');
  });

  test('keeps the previous site when there is nothing to build', async () => {
    const folder = folderWith(thy(''));
    await isadoc(folder, 'build doc');
    expect([
      (await isadoc(folder, 'build mistyped')).status,
      existsSync(join(folder, '_site/index.html')),
    ]).toEqual([1, true]);
  });

  test('works in a folder whose path is the start of the output and the temporary folder', async () => {
    const folder = folderWith({ ...thy(''), 'doc-temporary/empty': '' });
    const { status } = await isadoc(join(folder, 'doc'), `build A.thy -o ${join(folder, 'doc-site')}`, {
      TMPDIR: join(folder, 'doc-temporary'),
    });
    expect([status, existsSync(join(folder, 'doc-site/index.html'))]).toEqual([0, true]);
    expect(readdirSync(join(folder, 'doc'))).toEqual(['A.thy']);
  });

  test('ends well when nobody reads what it prints', async () => {
    const folder = folderWith(thy('text ‹@{thm refl} \\ref{nowhere}›'));
    const child = spawn(process.execPath, [CLI, 'build', 'doc'], { cwd: folder });
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await once(child, 'exit'))[0]).toBe(0);
  });

  test('fails when a plugin ends its thread', async () => {
    const config = 'export default { rehypePlugins: [() => () => process.exit(0)] };';
    const { status, stderr } = await isadoc(
      folderWith({ ...thy(''), 'isadoc.config.mjs': config }),
      'build doc',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('has ended')]);
  });

  test('takes options from the configuration, unless a flag gives them', async () => {
    const folder = folderWith({
      ...thy('lemma P by magic'),
      'isadoc.config.json': '{"sources": ["doc"], "tags": "-proof", "output": "out"}',
    });
    await Promise.all([isadoc(folder, 'build'), isadoc(folder, 'build --tags -theory -o other')]);
    expect(
      ['out', 'other'].map((name) =>
        readFileSync(join(folder, name, 'index.html'), 'utf8').includes('magic'),
      ),
    ).toEqual([false, true]);
  });

  test('keeps a good site when ROOT cannot be read, and says so', async () => {
    const folder = folderWith({ ...thy('chapter ‹One›'), 'doc/ROOT': 'session S = HOL + theories A' });
    await isadoc(folder, 'build doc');
    const site = contentsOf(join(folder, '_site'));
    writeFileSync(join(folder, 'doc/ROOT'), 'session S = HOL theories A');
    const { status, stderr } = await isadoc(folder, 'build doc');
    expect([status, stderr]).toEqual([1, expect.stringContaining('[site-not-replaced]')]);
    expect(contentsOf(join(folder, '_site'))).toEqual(site);
  });

  test('names the manual that ran out of memory, and the remedy', async () => {
    const config =
      'export default { rehypePlugins: [() => () => { for (const all = []; ; ) all.push(Array(1e4).fill(0)); }] };';
    const folder = folderWith({ ...thy(''), 'isadoc.config.mjs': config });
    const { status, stderr } = await isadoc(folder, 'build doc', {
      NODE_OPTIONS: '--max-old-space-size=100',
    });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^The manual doc ran out .*--max-old-space-size.*\n$/),
    ]);
  });
});

describe('check', () => {
  const FAULTY = thy(
    'section ‹S \\label{sec:one}›\ntext ‹\\ref{sec:oen} @{method_def simp} @{method_def simp} @{method_ref smip}›',
  );

  test('shows the line, a caret and a hint, and writes nothing', async () => {
    const folder = folderWith(FAULTY);
    const { stderr, stdout } = await isadoc(folder, 'check doc');
    expect(stderr).toMatch(
      /There is no label sec:oen.*\n {2}3 \| text ‹\\ref.*\n {4}\| {7,11}\^\n {2}Did you mean sec:one\?/,
    );
    expect(stderr).toMatch(/duplicate-definition.*undefined-entity.*Did you mean simp\?/s);
    expect([stdout, readdirSync(folder)]).toEqual(['Checked 1 manual: 0 errors, 3 warnings\n', ['doc']]);
  });

  test('can list the declared tools that have no entry, printed or not', async () => {
    const folder = folderWith({
      'A.thy': `theory A imports Main keywords "greet" :: diag begin
        method_setup crush = ‹x› text ‹@{method_def crush}›
        (*<*) attribute_setup flip = ‹x› (*>*)
        ML ‹Outer_Syntax.command \\<^command_keyword>‹greet› "" x›
        end`,
    });
    const { status, stdout, stderr } = await isadoc(folder, 'check A.thy --strict --undocumented');
    expect(stderr.trim().split('\n').sort()).toEqual([
      expect.stringMatching(/^A.thy:3:\d+: note: The attribute flip has no entry/),
      expect.stringMatching(/^A.thy:4:\d+: note: The command greet has no entry/),
    ]);
    expect([status, stdout.split('\n')[1]]).toEqual([0, expect.stringMatching(/with an entry: 1 of 3$/)]);
  });

  test('prints JSON or GitHub annotations', async () => {
    const folder = folderWith(FAULTY);
    expect(JSON.parse((await isadoc(folder, 'check doc --format json')).stdout).diagnostics).toHaveLength(3);
    expect((await isadoc(folder, 'check doc --format github')).stdout).toMatch(
      /^::warning file=doc\/A.thy,line=3,col=\d+,title=undefined-label::There is no label sec:oen%0ADid you mean/,
    );
  });

  test.skipIf(!hasShared)("finds the Tutorial's dangling reference", async () => {
    expect((await isadoc(shared('corpus/2024/src/Doc'), 'check . --session Tutorial')).stderr).toContain(
      'There is no label sec:VMC',
    );
  });
});

describe('init', () => {
  test('gives an Isabelle project a configuration alone', async () => {
    const folder = folderWith(thy(''));
    await isadoc(folder, 'init');
    expect(Object.keys(contentsOf(folder))).toEqual(['.gitignore', 'doc/A.thy', 'isadoc.config.mjs']);
    expect((await isadoc(folder, 'check')).stdout).toContain('1 manual: 0 errors');
  });

  test('overwrites nothing', async () => {
    const mine = {
      'isadoc.config.mjs': 'mine',
      '.github/workflows/isadoc.yml': 'mine',
      '.gitignore': '/node_modules\n',
    };
    const folder = folderWith(mine);
    expect((await isadoc(folder, 'init --github')).stdout).toContain('Add _site to it');
    expect(contentsOf(folder)).toEqual(mine);
  });
});
