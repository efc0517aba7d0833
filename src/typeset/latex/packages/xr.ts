import { posix } from 'node:path';
import { Diagnostics } from '../../../base/source/diagnostics.js';
import type { Location } from '../../../base/source/source-file.js';
import type { Label, Node, Reference } from '../../../base/tree/nodes.js';
import { findAll, isParent, text, walk } from '../../../base/tree/walk.js';
import { findFile } from '../host.js';
import { readStream } from '../kernel/files.js';
import { labelledThings, labelWatchers } from '../kernel/references.js';
import type { Typesetter } from '../typesetter.js';
import { afterAll, externalLabels } from './later.js';

/** The labels of another document: from its source, which is typeset for them, or else from LaTeX's record of it. */
function labelsOf(doc: Typesetter, name: string, at: Location): Label[] {
  const { host } = doc;
  const path = findFile(host, [`${name}.tex`, `${name}.aux`]);
  const stream = path && readStream(doc, path, at);
  if (!stream) {
    doc.diagnostics.warn(
      'missing-file',
      `There is no file ${name}.tex or ${name}.aux to take labels from`,
      at,
    );
    return [];
  }
  const faults = new Diagnostics();
  const root = host.typesetOther?.(stream, posix.dirname(name), faults);
  const gap = faults.all.find(
    ({ code }) => code === 'missing-file' || /^unsupported-(package|class|environment)/.test(code),
  );
  if (gap && path.endsWith('.tex'))
    doc.diagnostics.unsupported(
      'external',
      `The numbers from ${name} may differ from print: ${gap.message}`,
      at,
    );
  return findAll(root?.children ?? [], 'label');
}

/** What a reference to another document shows. It is no link, since that document's address is not known. */
function asText({ shows, children, prefixes }: Reference, { number, counter }: Label): Node {
  const prefix = prefixes?.[counter];
  const shown = shows === 'children' ? children : [text(prefix ? `${prefix}\u00a0${number}` : number)];
  return { type: 'span', role: 'box', children: shown };
}

/** The packages xr and xr-hyper. */
export function xr(doc: Typesetter): void {
  const { tex } = doc;
  const things = doc.state(labelledThings);
  const external = doc.state(externalLabels);

  tex.command('externaldocument', (token) => {
    const prefix = tex.optionalString() ?? '';
    tex.optional();
    const name = tex.stringArgument();
    tex.optional();
    // A document that is read for its labels reads no others, since two may refer to each other.
    if (!doc.host.typesetOther) return;
    for (const original of labelsOf(doc, name, tex.at(token))) {
      const label = { ...original, name: prefix + original.name };
      external.set(label.name, label);
    }
  });

  // By then, the packages that word references have been loaded.
  tex.command('xr@announce', () => {
    for (const label of external.values()) {
      const thing = { label, labelled: { counter: label.counter, owner: undefined }, title: [] };
      things.set(label.name, thing);
      for (const watch of doc.state(labelWatchers)) watch(thing, undefined);
    }
  });
  tex.input.push(tex.tokens('\\AtBeginDocument{\\xr@announce}'));

  function replaceReferences(): void {
    for (const { name } of findAll([doc.out.root], 'label')) external.delete(name);
    walk([doc.out.root], (parent) => {
      if (!isParent(parent)) return;
      for (const [index, node] of parent.children.entries()) {
        const label = node.type === 'reference' && node.shows !== 'title' && external.get(node.name);
        if (!label) continue;
        if (node.shows === 'place') {
          const message = `The page of ${node.name} in the other document is not known, so its number is shown`;
          doc.diagnostics.unsupported('measure', message, node.at);
        }
        parent.children[index] = asText(node, label);
      }
    });
  }
  // Other packages make references once the document has been read, and this comes after them.
  afterAll(doc, () => doc.atEnd.push(replaceReferences));
}
