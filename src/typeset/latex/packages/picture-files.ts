import { basename, dirname, join } from 'node:path';
import type { Location } from '../../../base/source/source-file.js';
import type { Node } from '../../../base/tree/nodes.js';
import { Stream } from '../../../base/tree/stream.js';
import { tokenize } from '../../../read/tex/lexer.js';
import type { Typesetter } from '../typesetter.js';

/** How far below the document's folder the source of a picture is looked for. */
const DEPTH = 2;

const beingRead = (): Set<string> => new Set();

function* filesNamed(doc: Typesetter, name: string, folder: string, depth: number): Generator<string> {
  const { files } = doc.host;
  const entries = files.list(folder);
  if (entries.includes(name)) yield join(folder, name);
  if (depth > 0) for (const entry of entries) yield* filesNamed(doc, name, join(folder, entry), depth - 1);
}

/** Such a document frames its picture only to give the cropped file a margin. */
function unframed(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => (node.type === 'span' && node.role === 'frame' ? node.children : node));
}

/**
 * Where a build makes `name.pdf` from a `name.tex` that is a document of its own with a picture in it, sets that
 * document in the image's place. Says whether there is one.
 */
export function typesetPictureFile(doc: Typesetter, stem: string, at: Location): boolean {
  const { host, tex } = doc;
  const open = doc.state(beingRead);
  const name = `${basename(stem)}.tex`;
  for (const candidate of host.candidates(`${stem}.tex`)) {
    for (const path of filesNamed(doc, name, dirname(candidate), DEPTH)) {
      const file = open.has(path) ? undefined : host.files.read(path, at);
      const source = file?.text ?? '';
      const heading = /^[ \t]*\\documentclass[^{]{0,500}\{\w+\}/m.exec(source);
      const [begin, end] = [source.indexOf('\\begin{document}'), source.lastIndexOf('\\end{document}')];
      const hasPicture = /\\begin\{(tikzpicture|tikzcd|picture)\}/.test(source);
      if (!file || !heading || !hasPicture || begin < 0 || end < begin) continue;
      const part = (from: number, to: number) =>
        tokenize(
          Stream.of({ text: source.slice(from, to).trimEnd(), at: file.at(from) }),
          tex.catcodes.value,
        );
      const preamble = part(heading.index + heading[0].length, begin);
      open.add(path);
      const nodes = doc.line([...preamble, ...part(begin + '\\begin{document}'.length, end)]);
      open.delete(path);
      for (const node of unframed(nodes)) doc.out.embed(node);
      return true;
    }
  }
  return false;
}
