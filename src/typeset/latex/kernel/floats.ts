import type { Caption, Figure } from '../../../base/tree/nodes.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import type { Scoped } from '../../../read/tex/save-stack.js';
import { braced, control } from '../../../read/tex/tokens.js';
import { type Argument, dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

export interface OpenFloat {
  node: Figure;
  /** Takes the place of `\caption`, where that means something else. */
  caption?: (() => void) | undefined;
  /** How many captions it has had. */
  captions: number;
}

export const currentFloat = (doc: Typesetter): Scoped<OpenFloat | undefined> =>
  doc.scoped<OpenFloat | undefined>(undefined);

/** By the kind of float: whether its captions go without their label. */
export const bareCaptions = (doc: Typesetter): Scoped<Readonly<Record<string, boolean>>> => doc.scoped({});

/** Opens a figure or table, which stays where it is written. `kind` is the counter of its captions. */
export function openFloat(doc: Typesetter, kind: string): OpenFloat {
  const float: OpenFloat = { node: { type: 'figure', kind, children: [] }, captions: 0 };
  doc.resetText();
  doc.state(currentFloat).value = float;
  doc.openBlock(float.node);
  return float;
}

/** Defines environments that float, with the arguments that place them on paper. */
export function floatEnvironment(
  doc: Typesetter,
  names: string,
  kind: string,
  takes: readonly Argument[] = ['optional'],
): void {
  doc.environment(names, (name) => {
    dropArguments(doc.tex, name, takes);
    openFloat(doc, kind);
  });
}

/** Such as "Figure 2.1". */
export function captionLabel(doc: Typesetter, kind: string): string {
  // Authors give it a parameter to swallow the colon, and end it with a mark of their own.
  if (doc.tex.isDefined(`fnum@${kind}`))
    return doc.plain([control(`fnum@${kind}`), ...braced([])]).replace(/[.:]$/, '');
  return `${doc.tex.isDefined(`${kind}name`) ? doc.plain(`${kind}name`) : ''} ${doc.plain(`the${kind}`)}`.trim();
}

/** Reads `*[short]{text}`. */
export function addCaption(doc: Typesetter, kind: string): void {
  const { tex, counters } = doc;
  const numbered = !tex.star() && counters.has(kind);
  tex.assign('@currentlabelname', constantMacro(tex.optional() ?? []), false);
  const caption: Caption = { type: 'caption', kind, label: '', children: [] };
  const float = doc.state(currentFloat).value;
  const isFirst = float?.node.kind === kind && float.captions++ === 0;
  doc.out.block(caption);
  if (numbered) {
    counters.stepAndLabel(kind, isFirst ? float.node : caption);
    caption.label = captionLabel(doc, kind);
    if (doc.state(bareCaptions).value[kind]) caption.hidesLabel = true;
  }
  doc.fill(caption, 'line', tex.argument());
}

export function floats(doc: Typesetter): void {
  const { tex } = doc;
  for (const kind of ['figure', 'table']) {
    doc.counters.create(kind);
    floatEnvironment(doc, `${kind} ${kind}*`, kind);
    doc.keptEnvironments.add(`${kind}#0`).add(`${kind}*#0`);
  }
  tex.command('caption', () => {
    const float = doc.state(currentFloat).value;
    if (float?.caption) float.caption();
    else addCaption(doc, float?.node.kind ?? 'table');
  });
  tex.command('captionof', () => addCaption(doc, tex.stringArgument()));
  tex.lock('caption');
  tex.macros({
    figurename: 'Figure',
    tablename: 'Table',
    'fnum@figure': '\\figurename\\space\\thefigure',
    'fnum@table': '\\tablename\\space\\thetable',
  });
}
