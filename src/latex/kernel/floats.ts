import type { Scoped } from '../../tex/scope.js';
import type { Caption, Figure } from '../../tree/nodes.js';
import { skipArguments } from '../ignore.js';
import type { Typesetter } from '../typesetter.js';

const currentFloat = (doc: Typesetter): Scoped<Figure | undefined> =>
  doc.scoped<Figure | undefined>(undefined);

/** Opens a figure or table, which stays where it is written. `kind` is the counter of its captions. */
export function openFloat(doc: Typesetter, kind: string): void {
  const figure: Figure = { type: 'figure', kind, children: [] };
  doc.resetText();
  doc.state(currentFloat).value = figure;
  doc.openBlock(figure);
}

/** Reads `*[short]{text}`. */
export function addCaption(doc: Typesetter, kind: string): void {
  const { tex, counters } = doc;
  const numbered = !tex.star() && counters.has(kind);
  tex.optional();
  const caption: Caption = { type: 'caption', kind, label: '', children: [] };
  const float = doc.state(currentFloat).value;
  const isFirst = float?.kind === kind && !float.children.some((node) => node.type === 'caption');
  doc.out.block(caption);
  if (numbered) {
    counters.stepAndLabel(kind, isFirst ? float : caption);
    caption.label =
      `${tex.isDefined(`${kind}name`) ? doc.plain(`${kind}name`) : ''} ${doc.plain(`the${kind}`)}`.trim();
  }
  doc.fill(caption, 'line', tex.argument());
}

export function floats(doc: Typesetter): void {
  const { tex } = doc;
  for (const kind of ['figure', 'table']) {
    doc.counters.create(kind);
    doc.environment(`${kind} ${kind}*`, () => {
      skipArguments(tex, 'o');
      openFloat(doc, kind);
    });
    doc.keptEnvironments.add(`${kind}#0`).add(`${kind}*#0`);
  }
  tex.command('caption', () => addCaption(doc, doc.state(currentFloat).value?.kind ?? 'table'));
  tex.command('captionof', () => addCaption(doc, tex.stringArgument()));
  tex.lock('caption');
  tex.macros({ figurename: 'Figure', tablename: 'Table' });
}
