import { dirname, join, posix, resolve } from 'node:path';
import type { Nodes } from 'mdast';
import { percentDecoded } from '../../base/source/addresses.js';
import { relativeWithSlashes } from '../../base/source/paths.js';
import { theoryLabel } from '../../base/tree/theory-start.js';
import type { MarkdownPage } from './parse.js';
import type { MarkdownWriter } from './writer.js';

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:|^\/\//i;

function split(url: string): { path: string; fragment: string | undefined } {
  const [, path = '', fragment] = /^([^#]*)(?:#(.*))?$/s.exec(percentDecoded(url).normalize()) ?? [];
  return { path, fragment };
}

/** The name of the Markdown page that an address on this page leads to, if it leads to one. Names start at `folder`. */
export function linkedPage(url: string, { file }: MarkdownPage, folder: string): string | undefined {
  const { path } = split(url);
  if (!/\.md$/i.test(path) || HAS_SCHEME.test(path)) return undefined;
  return relativeWithSlashes(folder, join(dirname(file.path), path));
}

/** The label for `#heading`, `#sec:label`, `page.md#heading` or `Theory.thy`, if the address is one of those. */
function labelFor(url: string, writer: MarkdownWriter): string | undefined {
  const { path, fragment } = split(url);
  const { name } = writer.page;
  if (HAS_SCHEME.test(path)) return undefined;
  if (path === '') return writer.labels.has(`${name}#${fragment}`) ? `${name}#${fragment}` : fragment;
  if (writer.place.staticFile(path)) return undefined;
  if (path.endsWith('.thy')) return fragment ?? theoryLabel(posix.basename(path, '.thy'));
  const page = linkedPage(url, writer.page, writer.place.folder);
  return page && fragment ? `${page}#${fragment}` : page;
}

export function writeLink(url: string, children: readonly Nodes[], writer: MarkdownWriter): void {
  const label = labelFor(url, writer);
  if (label === undefined) writer.named('\\href', url.replaceAll(' ', '%20'));
  else {
    writer.tex('\\hyperref[');
    writer.text(label);
    writer.tex(']');
  }
  writer.around('{', children, '}');
}

/** A site loads nothing from another host, so an image from elsewhere becomes a link. */
export function writeImage(url: string, alt: string, writer: MarkdownWriter): void {
  if (HAS_SCHEME.test(url))
    writer.node({ type: 'link', url, children: [{ type: 'text', value: alt || url }], at: writer.at });
  else {
    writer.named('\\includegraphics[alt=', alt);
    const path = percentDecoded(url);
    writer.named(']', writer.place.staticFile(path) ?? resolve(dirname(writer.page.file.path), path));
  }
}
