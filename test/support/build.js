import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildSite } from '../../src/site/build.ts';

/** Writes the files into a folder that is removed when the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The same files within a folder. */
export const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&nbsp;': ' ' };
const unescaped = (html) => html.replace(/&[\w#]+;/g, (entity) => ENTITIES[entity] ?? entity);

/** What a reader sees, on one line. */
export function textOf(html) {
  const bare = html
    .replace(/<nav[\s\S]*?<\/nav>|<span class="katex-mathml">[\s\S]*?<\/math><\/span>/g, '')
    .replace(/<\/(p|li|td|th|div|h\d|pre|dt|dd|summary|figcaption|text)>|<br>/g, ' ')
    .replace(/<[^>]*>|\u200b/g, '');
  return unescaped(bare).replace(/\s+/g, ' ').trim();
}

/** Builds the files, from `source` among them, without writing a site. */
export async function buildFiles(files, { source = '.', ...options } = {}) {
  const folder = folderWith(files);
  const site = await buildSite({ sources: [join(folder, source)], ...options });
  const body = site.pages.filter((page) => page.kind !== 'index');
  // Every test document would otherwise start with the title that stands in for its own.
  const html = body
    .map((page) => page.content)
    .join('')
    .replace(/<span id="label:theory:[^>]*><\/span>\n?/g, '')
    .replace(
      /^<h1 class="title">Doc<\/h1>\n|^<div class="title-page"><h1 class="title">Doc ?<\/h1><\/div>\n/,
      '',
    );
  const { diagnostics } = site;
  return {
    site,
    folder,
    html,
    text: textOf(html),
    /** The text of each code block, with its layout. */
    code: Array.from(html.matchAll(/<pre[^>]*>([\s\S]*?)<\/pre>/g), ([, block]) =>
      unescaped(block.replace(/<[^>]*>/g, '')),
    ),
    targets: site.manuals[0]?.targets ?? [],
    diagnostics,
    codes: diagnostics.map(({ code }) => code),
    places: diagnostics.map(({ file, line, column }) => `${basename(file)}:${line}:${column}`),
  };
}

/** The class may have options before it, as in `[twoside]report`. */
function mainFile(body, preamble, documentClass) {
  const [, options, name] = /^(\[.*\]|)(.*)$/.exec(documentClass);
  return `\\documentclass${options}{${name}}${preamble}\\begin{document}\n${body}\n\\end{document}\n`;
}

/** Builds a LaTeX document, whose body starts on line 2 of Doc.tex. */
export function latex(body, { preamble = '', documentClass = 'article', files = {}, ...options } = {}) {
  const all = { 'Doc.tex': mainFile(body, preamble, documentClass), ...files };
  return buildFiles(below('doc', all), { source: 'doc/Doc.tex', ...options });
}

/** Builds a session of one theory, whose body starts on line 2 of A.thy and whose header and `end` are dropped. */
export function theory(
  body,
  {
    preamble = '',
    documentClass = 'article',
    imports = 'Main',
    sessionOptions = '',
    files = {},
    ...options
  } = {},
) {
  return buildFiles(
    {
      ROOT: `session Doc = HOL + options [${sessionOptions}] theories A`,
      'A.thy': `theory A imports ${imports} begin\n${body}\nend\n`,
      'document/root.tex': mainFile('\\input{session}', `\\isadroptag{theory}${preamble}`, documentClass),
      ...files,
    },
    options,
  );
}

/** Builds one text block of a theory. */
export const prose = (content, options) => theory(`text ‹${content}›`, options);
