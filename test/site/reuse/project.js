import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { coordinateBuild } from '../../../src/site/coordinate.ts';
import { ManualBuilder } from '../../../src/site/manual-builder.ts';
import { ManualCache } from '../../../src/site/reuse/manual-cache.ts';
import { folderWith } from '../../support/build.js';
import { contentsOf } from '../../support/cli.js';

const thy = (name, imports, body) => `theory ${name} imports ${imports} begin\n${body}\nend\n`;
const paper = (title, body) =>
  `\\documentclass{article}\\title{${title}}\\begin{document}${body}\\input{session}\\end{document}`;
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

/** Three sessions and their surroundings. `has(edit)` says whether an edit has been made. A file that is false is absent. */
function filesOf(has) {
  const either = (edit, made, otherwise = '') => (has(edit) ? made : otherwise);
  return {
    'src/ROOTS': `Base\nUser\nPaper\n${either('a new session', 'New\n')}${either('a session that was missed', 'Late')}`,
    'src/New/ROOT': 'session New = HOL + theories N',
    'src/New/N.thy': thy('N', 'Main', 'lemma n: True by simp'),
    'src/Late/ROOT': 'session Late = HOL + theories L',
    'src/Late/L.thy': thy('L', 'Main', 'lemma late: True by simp'),

    'src/Base/ROOT': 'session Base = HOL + theories B',
    'src/Base/document/root.tex': paper(
      either('a title that is cited', 'Other Words', 'Basic Facts'),
      either('a chapter before a declaration', '\\section{One}\\section{Two}'),
    ),
    'src/Base/B.thy': thy('B', 'Main', `lemma ${either('an imported name', 'other', 'basic')}: True by simp`),
    'src/Base/notes.txt': either('a file that nothing reads', 'text', false),
    'src/Base/page.md': either('a new page', '# A page\n\nText.', false),

    'src/User/ROOT': `session User = Base + ${either('an option in ROOT', 'options [document_tags = "/proof"]')} theories U`,
    'src/User/U.thy': thy(
      'U',
      'Base.B Late.L Shelf.S "$ELSEWHERE/V"',
      `ML_file ‹tool.ML›\ntext ‹@{method go} $x^2$ \\unknown›\nlemma u: True using basic late shelved varied by simp`,
    ),
    'src/User/tool.ML': either('a loaded file', 'val a = 2', 'val a = 1'),
    'src/User/Stray.thy': either('a stray theory', thy('Stray', 'Main', ''), false),
    'src/vars/V.thy': thy('V', 'Main', 'lemma varied: True by simp'),
    'library/ROOT': 'session Shelf = HOL + theories S',
    'library/S.thy': thy('S', 'Main', `lemma ${either('the library', 'moved', 'shelved')}: True by simp`),

    'src/Paper/ROOT': 'session Paper = HOL + theories P',
    'src/Paper/P.thy': thy(
      'P',
      'Main',
      `text ‹${either('prose', 'New.', 'Old.')} ${either('an entry', '@{method_def go}')}›`,
    ),
    'src/Paper/document/root.tex': paper(
      'Paper',
      String.raw`\maketitle\input{missed}\includegraphics{figure.svg}\cite{b}
      \begin{thebibliography}{1}\bibitem{b} \emph{Basic Facts}.\end{thebibliography}`,
    ),
    'src/Paper/document/missed.tex': either('a file that was missed', 'Found.', false),
    'src/Paper/document/MISSED.tex':
      !has('a file that was missed') && either('a file in another case', 'A', false),
    'src/Paper/document/figure.svg': svg(either('a figure', 8, 9)),
    'logo.svg': svg(either('the logo', 8, 9)),
  };
}

/** Each edit, with the manuals that it has built again. */
export const EDITS = {
  prose: 'Paper',
  'a figure': 'Paper',
  'a file that was missed': 'Paper',
  'a file in another case': 'Paper',
  'the day': 'Paper',
  'the hour': '',
  'a file that nothing reads': '',
  'a stray theory': '',
  'a new page': 'Base',
  'a loaded file': 'User',
  'an option in ROOT': 'User',
  'a variable': 'User',
  'a new session': 'New',
  'a session that was missed': 'Late User',
  'an imported name': 'Base User',
  'a chapter before a declaration': 'Base User',
  'a title that is cited': 'Base Paper',
  'an entry': 'Paper User',
  'the library': 'Base Paper User',
  'an option': 'Base Paper User',
  'the logo': 'Base Paper User',
  'the program': 'Base Paper User',
};

class CountingBuilder extends ManualBuilder {
  built = new Set();

  prepare(task) {
    this.built.add(task.name);
    return super.prepare(task);
  }
}

/** A project on disk, in which each edit can be made and taken back. */
export class Project {
  folder = folderWith({});
  cache = join(this.folder, 'cache');
  #made = new Set();

  constructor() {
    onTestFinished(() => vi.unstubAllEnvs());
    this.#write();
  }

  toggle(edit) {
    if (!this.#made.delete(edit)) this.#made.add(edit);
    this.#write();
  }

  /** Gives the site with its diagnostics, and the names of the manuals that were not reused. */
  async build({ reuses }) {
    const site = join(this.folder, 'site');
    rmSync(site, { recursive: true, force: true });
    mkdirSync(site);
    const program = this.#made.has('the program') ? 'newer' : 'older';
    const cache = reuses ? new ManualCache(this.cache, program, site) : undefined;
    const builder = new CountingBuilder();
    const own = new Map();
    const outcome = await coordinateBuild(this.#options, {
      builders: () => [builder],
      cache,
      emit({ pages, assets }, position) {
        const files = [...pages.map((page) => ({ ...page, content: JSON.stringify(page) })), ...assets];
        for (const { path, content } of files) {
          if (position === undefined) own.set(path, content.toString('latin1'));
          else writeFile(join(site, path), content);
        }
      },
    });
    await cache?.save();
    return {
      result: { outcome, files: { ...contentsOf(site), ...Object.fromEntries(own) } },
      built: [...builder.built].sort().join(' '),
    };
  }

  get #options() {
    return {
      sources: [join(this.folder, 'src')],
      library: [{ folder: join(this.folder, 'library'), url: 'https://example.org/library/' }],
      logo: join(this.folder, 'logo.svg'),
      language: 'de',
      comments: this.#made.has('an option'),
    };
  }

  #write() {
    const has = (edit) => this.#made.has(edit);
    const files = Object.entries(filesOf(has)).map(([name, content]) => [join(this.folder, name), content]);
    for (const [path, content] of files) if (content === false) rmSync(path, { force: true });
    for (const [path, content] of files) if (content !== false) writeFile(path, content);
    vi.stubEnv('ELSEWHERE', has('a variable') ? join(this.folder, 'src/vars') : '');
    vi.stubEnv('SOURCE_DATE_EPOCH', String((has('the day') ? 86_400 : 0) + (has('the hour') ? 3600 : 0)));
  }
}

function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
