import { posix } from 'node:path';
import { characters, isControl } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { extendCommand } from '../extend-command.js';
import { whenRead } from '../held-nodes.js';
import type { Typesetter } from '../typesetter.js';

/** Reads a file with `command`. While it is read, the files that it names are looked for in its folder first. */
function importFile(doc: Typesetter, command: string, folder: string, file: string): void {
  const { tex, importFolders } = doc;
  importFolders.unshift(folder);
  readNext(tex, command, '{', characters(posix.join(folder, file)), '}', [
    whenRead(doc, () => importFolders.shift()),
  ]);
}

const belowPresentFolder = (doc: Typesetter, path: string): string =>
  posix.join(doc.importFolders[0] ?? '', path);

/** The package import. */
export function importing(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('import inputfrom includefrom subimport subinputfrom subincludefrom', ({ text: name }) => {
    tex.star();
    const [folder, file] = [tex.stringArgument(), tex.stringArgument()];
    const command = name.endsWith('includefrom') ? '\\include' : '\\input';
    importFile(doc, command, name.startsWith('sub') ? belowPresentFolder(doc, folder) : folder, file);
  });
}

/** From here on, a file that is read may be a document of its own, of which only the body counts. */
export function acceptWholeDocuments({ tex }: Typesetter): void {
  let depth = 0;
  tex.command('documentclass', () => {
    for (let token = tex.input.next(); token; token = tex.input.next())
      if (isControl(token, 'begin') && tex.stringArgument() === 'document') break;
    depth++;
  });
  extendCommand(tex, 'enddocument', (earlier) => {
    if (depth === 0) return tex.input.back(earlier);
    depth--;
    return tex.input.innermostFile?.stopAfterLine();
  });
}

export const subfiles: Package = {
  setup(doc) {
    const { tex } = doc;
    doc.state(acceptWholeDocuments);
    tex.command('subfile subfileinclude', ({ text: name }) => {
      const { dir, base } = posix.parse(tex.stringArgument());
      const command = name === 'subfile' ? '\\subimport' : '\\subincludefrom';
      readNext(tex, `\\begingroup${command}{`, characters(dir), '}{', characters(base), '}\\endgroup');
    });
    tex.expandable('subfix', () => tex.input.push(characters(belowPresentFolder(doc, tex.stringArgument()))));
    tex.expandable('ifSubfilesClassLoaded', () => tex.choose(tex.isDefined('subfiles@main')));
    readNext(tex, '\\RequirePackage{import}');
  },
};

/** A part that is built by itself takes the preamble of the main file, which its option names. */
export const subfilesClass: Package = {
  setup(doc, [main = '']) {
    const { tex } = doc;
    if (!main) {
      const hint = 'Write \\documentclass[main.tex]{subfiles}';
      doc.diagnostics.error('missing-file', 'The class subfiles is not given the main file', tex.at(), hint);
      return;
    }
    const begin = tex.meaning('document');
    tex.macros({ 'subfiles@main': '' });
    tex.command('document', () => tex.input.innermostFile?.stopAfterLine());
    tex.input.back(whenRead(doc, () => tex.defineOne('document', begin)));
    importFile(doc, '\\input', posix.dirname(main), posix.basename(main));
  },
  options: { honoured: '*' },
};
