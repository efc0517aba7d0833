// Gathers each document's files in a folder of its own, from which both programs build it.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A document of ours is `NAME.tex`, with the files `NAME.*` and `NAME-files/*` beside it, and the databases that it names. */
export function ownDocument(path) {
  const name = basename(path, '.tex');
  const source = dirname(path);
  return {
    name,
    main: basename(path),
    gather(folder) {
      const text = readFileSync(path, 'utf8');
      const isNamed = (file) => file.endsWith('.bib') && text.includes(`{${basename(file, '.bib')}`);
      for (const file of readdirSync(source)) {
        if (file.startsWith(`${name}.`) || isNamed(file)) cpSync(join(source, file), join(folder, file));
        if (file === `${name}-files`) cpSync(join(source, file), folder, { recursive: true });
      }
    },
  };
}

/** An entry of the archive with empty theories, since only the prover can write their LaTeX. */
export function archiveEntry(entry, isabelleStyles) {
  return {
    name: basename(entry),
    main: 'root.tex',
    gather(folder) {
      cpSync(isabelleStyles, folder, { recursive: true });
      cpSync(join(entry, 'document'), folder, { recursive: true, dereference: true });
      const theories = readdirSync(entry, { recursive: true }).filter((file) => file.endsWith('.thy'));
      // The site shows no list of contents without a heading.
      const root = join(folder, 'root.tex');
      writeFileSync(
        root,
        readFileSync(root, 'latin1').replace('\\end{document}', '\\section{Theories}\n$&'),
        'latin1',
      );
      for (const file of [
        'session.tex',
        'isabelletags.sty',
        ...theories.map((path) => `${basename(path, '.thy')}.tex`),
      ])
        if (!existsSync(join(folder, file))) writeFileSync(join(folder, file), '');
    },
  };
}
