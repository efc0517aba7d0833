import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const WORDS =
  'the proof of a theorem follows from its context by rule and method with each fact that we state'.split(
    ' ',
  );

/** Ordinary Markdown, with headings, emphasis, links, lists and code, in as many pages as the manual has theories. */
export function writeMarkdownSite(folder, bytes, pages) {
  let next = 0;
  const words = (count) =>
    Array.from({ length: count }, () => WORDS[(next++ * 7 + (next >> 3)) % WORDS.length]).join(' ');
  const section = () =>
    `## ${words(3)}\n\n${words(40)} *${words(2)}* ${words(30)} \`${words(1)}\` [${words(2)}](#x) ${words(40)}.\n\n` +
    `- **${words(1)}** ${words(25)}\n- **${words(1)}** ${words(25)}\n\n\`\`\`\n${words(8)}\n${words(8)}\n\`\`\`\n\n`;
  mkdirSync(folder, { recursive: true });
  for (let page = 0; page < pages; page++) {
    let text = `# ${words(3)}\n\n`;
    while (text.length < bytes / pages) text += section();
    writeFileSync(join(folder, `page-${page}.md`), text);
  }
}

/** A copy of a folder that may be edited and removed, even if the original is read-only. */
export function writableCopy(from, to) {
  cpSync(from, to, { recursive: true });
  const paths = ['.', ...readdirSync(to, { recursive: true })].map((name) => join(to, name));
  // A link may lead nowhere, or back into the original.
  for (const path of paths) if (!lstatSync(path).isSymbolicLink()) chmodSync(path, 0o755);
  return to;
}

/** A theory of the first entry of an archive that no other entry's ROOT names. */
export function theoryOfLeaf(archive) {
  const entries = readdirSync(archive).filter((name) => existsSync(join(archive, name, 'ROOT')));
  const roots = entries.map((name) => readFileSync(join(archive, name, 'ROOT'), 'utf8'));
  const leaf = entries.find((name) => roots.filter((root) => root.includes(name)).length === 1);
  const theory = readdirSync(join(archive, leaf)).find((name) => name.endsWith('.thy'));
  return join(archive, leaf, theory);
}

/** A writable copy of the manuals' folder with Isar_Ref alone in it. */
export function copyIsarRef(doc, folder) {
  const copy = (from, to) => {
    mkdirSync(to, { recursive: true });
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (entry.isFile()) writeFileSync(join(to, entry.name), readFileSync(join(from, entry.name)));
      else if (from !== doc || entry.name === 'Isar_Ref') copy(join(from, entry.name), join(to, entry.name));
    }
  };
  copy(doc, folder);
  return join(folder, 'Isar_Ref');
}

/** Isar_Ref with each theory there `times` times, under names and labels of its own. */
export function writeRepeatedIsarRef(doc, folder, times) {
  const session = copyIsarRef(doc, folder);
  const theories = readdirSync(session)
    .filter((name) => name.endsWith('.thy') && name !== 'Base.thy')
    .map((name) => name.slice(0, -4));
  const copies = (name) => Array.from({ length: times }, (_, copy) => (copy === 0 ? name : `${name}${copy}`));
  for (const name of theories) {
    const source = readFileSync(join(session, `${name}.thy`), 'utf8');
    for (const copy of copies(name).slice(1)) {
      const text = source
        .replace(`theory ${name}`, `theory ${copy}`)
        .replaceAll('\\label{', `\\label{${copy}:`);
      writeFileSync(join(session, `${copy}.thy`), text);
    }
  }
  const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));
  const repeat = (write) => (whole, name) =>
    theories.includes(name) ? copies(name).map(write).join('\n') : whole;
  edit(join(folder, 'ROOT'), (root) =>
    root.replace(
      /^ {4}(\w+)$/gm,
      repeat((name) => `    ${name}`),
    ),
  );
  edit(join(session, 'document/root.tex'), (main) =>
    main.replace(
      /\\input\{(\w+)\.tex\}/g,
      repeat((name) => `\\input{${name}.tex}`),
    ),
  );
}
