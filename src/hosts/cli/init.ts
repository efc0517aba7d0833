import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile } from '../../base/package-files.js';
import { findConfig } from '../../site/config/load.js';
import { UsageError } from '../../site/config/options.js';
import type { Invocation } from './arguments.js';
import { findSources } from './found-sources.js';

const STARTER = packageFile('layouts/starter');
const MANUAL = ['manual/ROOT', 'manual/Introduction.thy', 'manual/Reference.thy', 'manual/document/root.tex'];

const KEEP_NOTES_OUT = `
  // A Markdown file is a page only if it has front matter or the document names it. With 'all', each one is.
  markdown: 'named',`;

function create(path: string, content: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) {
    console.log(`Kept ${path}`);
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: 'wx' });
  console.log(`Wrote ${path}`);
}

/** An author's own .gitignore is not changed, but they are told what it lacks. */
function ignoreInGit(path: string, content: string): void {
  const namesIn = (text: string): string[] =>
    text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, ''));
  create(path, content);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
  const present = namesIn(readFileSync(path, 'utf8'));
  const lacking = namesIn(content).filter((name) => name !== '' && !present.includes(name));
  if (lacking.length > 0) console.log(`  Add ${lacking.join(' and ')} to it`);
}

export async function run({ operands: [folder = '.', ...others], flags }: Invocation): Promise<number> {
  if (others.length > 0) throw new UsageError('isadoc init takes one folder');
  const template = (name: string): string => readFileSync(join(STARTER, name), 'utf8');
  mkdirSync(folder, { recursive: true });
  const config = findConfig(folder);
  const { sources, lines, hasLooseNotes } = findSources(folder);
  // A configuration that is already there decides what is read.
  if (!config) for (const line of lines) console.log(line);
  if (!config && lines.length > 0)
    console.log('To leave out any of these, list it under exclude in the configuration\n');

  if (sources.length === 0 && !config) for (const name of MANUAL) create(join(folder, name), template(name));
  const listed = (sources.length > 0 ? sources : ['manual'])
    .map((name) => `'${name.replace(/['\\]/g, '\\$&')}'`)
    .join(', ');
  const choices = `[${listed}],${hasLooseNotes ? KEEP_NOTES_OUT : ''}`;
  create(
    config ?? join(folder, 'isadoc.config.mjs'),
    template('isadoc.config.mjs').replace("['manual'],", () => choices),
  );
  ignoreInGit(join(folder, '.gitignore'), template('gitignore'));
  if (flags.github) create(join(folder, '.github/workflows/isadoc.yml'), template('github-pages.yml'));
  console.log(`\nTo preview the site, run isadoc serve${folder === '.' ? '' : ` in ${folder}`}`);
  return 0;
}
