import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { below, folderWith } from '../support/build.js';
import { CLI, contentsOf, isadoc } from '../support/cli.js';
import { MANUAL, siteAt } from './manual.js';

const r = String.raw;
const WORD = 'Elsewhere';
const OUTSIDE = {
  'out/a.tex': WORD,
  'out/a.sty': r`\AtBeginDocument{${WORD}}`,
  'out/a.cls': r`\LoadClass{article}\AtBeginDocument{${WORD}}`,
  'out/a.bib': `@misc{k, title = {{${WORD}}}}`,
  'out/a.svg': `<svg width="9" height="9"><title>${WORD}</title></svg>`,
  'out/a.md': WORD,
  'out/B.thy': `theory B imports Main begin lemma b: "${WORD}" by simp end`,
  'out/ROOT': 'session Out = HOL + theories B',
};
const main = (body, preamble = '', kind = 'article') => ({
  'document/root.tex': r`\documentclass{${kind}}\usepackage{listings,verbatim,fancyvrb,minted}${preamble}\begin{document}${body}\end{document}`,
});
const root = (parts) => ({ ROOT: `session Doc = HOL + ${parts}` });

describe('a file outside the sources is refused until it is allowed', () => {
  test.each([
    ...[
      r`\input{../../out/a}`,
      r`\input ../../out/a `,
      r`\input{FOLDER/out/a}`,
      r`\include{../../out/a}`,
      r`\InputIfFileExists{../../out/a.tex}{}{}`,
      r`\includegraphics{../../out/a}`,
      r`\graphicspath{{../../out/}}\includegraphics{a}`,
      r`\epsfig{file=../../out/a}`,
      r`\lstinputlisting{../../out/a.tex}`,
      r`\inputminted{c}{../../out/a.tex}`,
      r`\verbatiminput{../../out/a.tex}`,
      r`\VerbatimInput{../../out/a.tex}`,
      r`\nocite{*}\bibliographystyle{plain}\bibliography{../../out/a}`,
    ].map((body) => [body, main(body)]),
    ['a package', main('', r`\usepackage{../../out/a}`)],
    ['a class', main('', '', '../../out/a')],
    ['a theory', root('theories "../out/B"')],
    ['a document theory', root('directories "../out" document_theories B')],
    ['directories', root('directories "../out" theories B')],
    ["a session's folder", { ROOT: 'session Doc in "../out" = HOL + theories B' }],
    ['document files', { ...root('document_files (in "../out") "a.tex"'), ...main(r`\input{a}`) }],
    ['ROOTS', { ROOTS: '../out' }],
    ['an import', { 'A.thy': 'theory A imports "../out/B" begin text ‹@{thm b}› end' }],
    ['an image in Markdown', { 'a.md': '![](../out/a.svg)' }],
    ['a link to a file', main(r`\input{link}`), ['document/link.tex', 'out/a.tex']],
    ['a link to a folder', main(r`\input{link/a}`), ['document/link', 'out']],
    ['a link to a page', { 'b.md': 'b' }, ['link.md', 'out/a.md']],
    ['a link to a folder of theories', { 'b.md': 'b' }, ['link', 'out']],
  ])('%s', async (_, files, link) => {
    const inside = below('in', files);
    const folder = folderWith({ ...OUTSIDE, ...inside });
    for (const [name, text] of Object.entries(inside))
      writeFileSync(join(folder, name), text.replace('FOLDER', folder));
    if (link) symlinkSync(join(folder, link[1]), join(folder, 'in', link[0]));

    const refused = await siteAt(folder, 'in');
    expect(JSON.stringify(refused.site)).not.toContain(WORD);
    expect(refused.diagnostics).toContainEqual(
      expect.objectContaining({ code: 'outside-sources', hint: expect.stringMatching(/--allow \S*out /) }),
    );
    const allowed = await siteAt(folder, 'in', { allow: [join(folder, 'out')] });
    expect(allowed.codes).not.toContain('outside-sources');
    expect(JSON.stringify(allowed.site)).toContain(WORD);
  });
});

test.each(['library', 'sources'])('the folders given as %s may be read', async (option) => {
  const folder = folderWith({
    ...OUTSIDE,
    'in/document/root.tex': main(r`\input{../../out/a}`)['document/root.tex'],
  });
  const { codes } = await siteAt(folder, 'in', { [option]: [join(folder, 'in'), join(folder, 'out')] });
  expect(codes).toEqual([]);
});

test('a document can neither run a command nor write a file', async () => {
  const body = r`\immediate\write18{touch made}\newwrite\o\immediate\openout\o=made \immediate\write\o{x}\input{|touch made}
    \begin{filecontents}{made}x\end{filecontents}`;
  const folder = folderWith({
    ...main(body),
    'A.thy': 'theory A imports Main begin ML ‹File.write (Path.explode "made") ""› end',
  });
  const { stdout, stderr } = await isadoc(folder, 'build . -o site');
  expect(stdout + stderr).toContain('Wrote 1 page');
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes('made'))).toEqual([]);
});

/** Runs a build with a module loaded first, which stands in for parts of Node. */
async function buildWith(folder, module) {
  writeFileSync(join(folder, 'first.mjs'), module);
  const args = ['--import', pathToFileURL(join(folder, 'first.mjs')).href, CLI, 'build', 'doc', '-o', 'site'];
  const env = { ...process.env, TMPDIR: folder };
  const [status, signal] = await once(
    spawn(process.execPath, args, { cwd: folder, env, stdio: 'ignore' }),
    'exit',
  );
  return signal ?? status;
}

test('a build opens no connection and starts no program', async () => {
  const folder = folderWith(
    below('doc', { ...MANUAL, 'web.md': '![a](https://a.example/a.png) [b](https://a.example/)' }),
  );
  const status = await buildWith(
    folder,
    `import net from 'node:net'; import child from 'node:child_process'; import { syncBuiltinESMExports } from 'node:module';
    const stop = () => process.exit(9);
    globalThis.fetch = net.Socket.prototype.connect = child.ChildProcess.prototype.spawn = stop;
    child.spawnSync = child.execSync = child.execFileSync = stop;
    syncBuiltinESMExports();`,
  );
  expect([status, existsSync(join(folder, 'site/index.html'))]).toEqual([0, true]);
});

test.each([
  ['SIGKILL', 'mkdtempSync', 1, 'previous'],
  ['SIGHUP', 'mkdtempSync', 1, 'previous'],
  ['SIGINT', 'renameSync', 3, 'new'],
])('%s at %s %i leaves the %s site whole', async (signal, call, count, outcome) => {
  const folder = folderWith({ 'doc/a.md': '# One\n\nold' });
  const site = () =>
    Object.entries(contentsOf(join(folder, 'site'))).filter(([path]) => !path.startsWith('.'));
  await buildWith(folder, '');
  const previous = site();
  writeFileSync(join(folder, 'doc/a.md'), '# Two\n\nnew');
  const ending = await buildWith(
    folder,
    `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const original = fs.${call};
    let calls = 0;
    fs.${call} = (...args) => (++calls === ${count} && process.kill(process.pid, '${signal}'), original(...args));
    syncBuiltinESMExports();`,
  );
  const interrupted = site();
  const temporary = () =>
    readdirSync(folder, { recursive: true }).filter((name) => /isadoc-(staging|\w{6}$)/.test(name));
  if (signal !== 'SIGKILL') expect(temporary()).toEqual([]);
  await buildWith(folder, '');
  expect(ending).toBe(signal);
  expect(site()).not.toEqual(previous);
  expect(interrupted).toEqual(outcome === 'new' ? site() : previous);
  expect(readdirSync(join(folder, 'site')).filter((name) => name.includes('staging'))).toEqual([]);
});
