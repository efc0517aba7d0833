import type { Division, Panel } from '../../../../base/tree/nodes.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import type { Scoped } from '../../../../read/tex/save-stack.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { useBoxFootnotes } from '../../kernel/footnotes.js';
import { type KeyEntry, KeyStyles } from '../../key-styles.js';
import type { Typesetter } from '../../typesetter.js';
import { colorNamed } from '../color.js';
import { addBanner, beginPane, endPane, openPanel } from '../panels.js';
import { BOX_KEYS, BOX_STYLES } from './keys.js';

/** The last value of each key. */
export type BoxSettings = Map<string, Token[]>;

interface OpenBox {
  panel: Panel;
  settings: BoxSettings;
  part: 'upper' | 'lower';
  hidden?: Division;
}

/** The keys that act once for each time that they are given, and the commands that they stand for. */
const ACTIONS: Readonly<Record<string, string>> = {
  step: '\\refstepcounter',
  phantom: '\\@firstofone',
  code: '\\@firstofone',
  label: '\\label',
  phantomlabel: '\\label',
  index: '\\index',
  hypertarget: '\\hypertarget',
};

export function boxKeys(doc: Typesetter): { styles: KeyStyles; defaults: Scoped<readonly KeyEntry[]> } {
  const styles = new KeyStyles(doc.tex, { ...BOX_KEYS, owner: 'the package tcolorbox' });
  for (const [name, keys] of Object.entries(BOX_STYLES)) styles.define(name, doc.tex.tokens(keys));
  styles.define('every box', []);
  return { styles, defaults: doc.scoped<readonly KeyEntry[]>([]) };
}

/** The keys that hold for a box that is given these. */
export function entriesFor(doc: Typesetter, keys: readonly Token[] | undefined): KeyEntry[] {
  const { styles, defaults } = doc.state(boxKeys);
  return [...defaults.value, ...styles.read(compose(doc.tex, 'every box,', keys))];
}

const openBoxes = (doc: Typesetter): Scoped<OpenBox | undefined> =>
  doc.scoped<OpenBox | undefined>(undefined);

/** Makes `\thetcbcounter` print the counter's number until the present group ends. */
function useCounter({ tex }: Typesetter, counter: string): void {
  tex.assign('tcbcounter', constantMacro(tex.tokens(counter)), false);
  tex.assign('thetcbcounter', constantMacro([control(`the${counter}`)]), false);
}

function titleOf({ tex }: Typesetter, settings: BoxSettings): Token[] | undefined {
  const [font, before, title, after] = ['fonttitle', 'before title', 'title', 'after title'].map((key) =>
    settings.get(key),
  );
  return title?.length ? compose(tex, '{', font, before, title, after, '}') : undefined;
}

function beginPart(doc: Typesetter, box: OpenBox, head?: readonly Token[]): void {
  const { tex } = doc;
  const { panel, settings, part } = box;
  if (box.hidden) doc.out.leave(box.hidden);
  doc.resetText();
  if (/ignored|invisible/.test(tex.string(settings.get(`${part}box`) ?? []))) {
    // It is typeset into a pane that is placed nowhere.
    endPane(doc, panel);
    box.hidden = { type: 'division', role: 'pane', children: [] };
    doc.out.enter(box.hidden, 'blocks');
  } else beginPane(doc, panel);
  const alignment = tex.string(settings.get('halign') ?? []) === 'center' ? '\\centering' : '';
  const before = settings.get(`before ${part}`) ?? settings.get(`before ${part}*`);
  readNext(tex, alignment, head, settings.get(`font${part}`), before, '\\ignorespaces');
}

/** Opens a box that lasts until the present group ends. `\tcb@endpart` must come before that. */
export function openColorBox(doc: Typesetter, entries: readonly KeyEntry[], counter?: string): void {
  const { tex, counters } = doc;
  const settings: BoxSettings = new Map(entries);
  const text = (key: string): string => tex.string(settings.get(key) ?? []);
  const panel: Panel = {
    type: 'panel',
    frame: colorNamed(doc, text('colframe')),
    ground: colorNamed(doc, text('colback')),
    isSideBySide: settings.has('sidebyside') && text('sidebyside') !== 'false',
    children: [],
  };
  openPanel(doc, panel);
  useBoxFootnotes(doc);
  // A box within this one starts afresh.
  doc.state(boxKeys).defaults.value = [];
  if (counter) {
    useCounter(doc, counter);
    counters.stepAndLabel(counter, panel);
    counters.labelled.value = { counter: text('label type') || counter, owner: panel };
  }
  const name = settings.get('nameref');
  if (name) tex.assign('@currentlabelname', constantMacro(name), false);
  const actions = entries.flatMap(([key, value]) => {
    const command = ACTIONS[key];
    return command ? compose(tex, command, '{', value, '}') : [];
  });
  tex.input.within(actions, () => doc.run());

  const box: OpenBox = { panel, settings, part: 'upper' };
  doc.state(openBoxes).value = box;
  const title = titleOf(doc, settings);
  const afterAttached = settings.get('attach title to upper');
  tex.assign('tcbtitle', constantMacro(title ?? []), false);
  tex.assign('tcbtitletext', constantMacro(settings.get('title') ?? []), false);
  if (title && !afterAttached && !settings.has('detach title')) addBanner(doc, panel, title);
  beginPart(doc, box, title && afterAttached && [...title, ...afterAttached]);
}

/** The commands that part a box. */
export function boxParts(doc: Typesetter): void {
  const { tex } = doc;
  const open = doc.state(openBoxes);
  const inBox = (name: string, run: (box: OpenBox) => void): void =>
    tex.command(name, (token) => {
      if (open.value) run(open.value);
      else doc.diagnostics.warn('misplaced-command', `\\${name} stands outside a tcolorbox`, tex.at(token));
    });

  tex.command('tcb@endpart', () => readNext(tex, open.value?.settings.get(`after ${open.value.part}`)));
  tex.command('tcb@beginlower', () => {
    const box = open.value;
    if (!box) return;
    box.part = 'lower';
    beginPart(doc, box);
  });
  inBox('tcblower', () => readNext(tex, '\\tcb@endpart\\tcb@beginlower'));
  inBox('tcbline', ({ panel }) => {
    tex.star();
    beginPane(doc, panel);
  });
  inBox('tcbsubtitle', ({ panel }) => {
    doc.state(boxKeys).styles.read(tex.optional());
    addBanner(doc, panel, tex.argument());
    beginPane(doc, panel);
  });
}
