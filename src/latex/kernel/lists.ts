import type { Scoped } from '../../tex/scope.js';
import { control, type Token } from '../../tex/tokens.js';
import type { List, ListItem, Node } from '../../tree/nodes.js';
import { isBlank, text } from '../../tree/walk.js';
import type { Typesetter } from '../typesetter.js';

export interface OpenList {
  node: List;
  /** The counter that `\item` steps. */
  counter?: string | undefined;
  /** The label of an item that gives none. */
  label?: readonly Token[] | undefined;
  enumerations: number;
}

const ENUMERATIONS = [
  ['enumi', 'arabic', '\\theenumi.', ''],
  ['enumii', 'alph', '(\\theenumii)', '\\theenumi'],
  ['enumiii', 'roman', '\\theenumiii.', '\\theenumi(\\theenumii)'],
  ['enumiv', 'Alph', '\\theenumiv.', '\\p@enumiii\\theenumiii'],
] as const;

export const currentList = (doc: Typesetter): Scoped<OpenList | undefined> =>
  doc.scoped<OpenList | undefined>(undefined);

/** Opens a list that lasts until the present group ends. */
export function openList(doc: Typesetter, kind: List['kind']): OpenList {
  const current = doc.state(currentList);
  const list: OpenList = {
    node: { type: 'list', kind, children: [] },
    enumerations: current.value?.enumerations ?? 0,
  };
  if (kind === 'enumerate') {
    list.counter = ENUMERATIONS[list.enumerations++ % ENUMERATIONS.length]?.[0] ?? 'enumi';
    list.label = [control(`label${list.counter}`)];
    doc.counters.set(list.counter, 0);
  }
  current.value = list;
  doc.grid.value = undefined;
  doc.openBlock(list.node);
  return list;
}

function addItem(doc: Typesetter): void {
  const { tex, out } = doc;
  const given = tex.optional();
  const list = doc.state(currentList).value;
  const enclosing = out.closest(
    (node) => node.type === 'list' || node.type === 'division' || node.type === 'box',
  );
  if (!list || enclosing !== list.node) {
    // `quote` and `center` are lists to LaTeX, so they may have items.
    tex.input.push([control('par'), ...(given ? [...given, ...tex.tokens('{} ')] : [])]);
    return;
  }
  const previous = list.node.children.at(-1);
  if (previous?.type === 'listItem') out.leave(previous);
  const item: ListItem = { type: 'listItem', children: [] };
  // Anchors before the first item belong to it.
  if (
    previous?.type === 'listItem' &&
    list.node.children.length === 1 &&
    isBlank(previous.children) &&
    previous.children.length > 0
  ) {
    item.children = previous.children;
    list.node.children.pop();
  }
  list.node.children.push(item);
  out.enter(item, 'blocks');
  if (list.counter && !given) doc.counters.stepAndLabel(list.counter, item);
  const tokens = given ?? list.label;
  const label: Node[] = tokens ? doc.line(tokens) : [];
  if (label.length > 0 || (given && list.node.kind !== 'description')) {
    item.children.unshift({ type: 'itemLabel', children: label.length > 0 ? label : [text('')] });
  }
}

export function lists(doc: Typesetter): void {
  const { tex, counters } = doc;
  for (const [counter, format, label, prefix] of ENUMERATIONS) {
    counters.create(counter, undefined, `\\${format}{${counter}}`);
    tex.macros({ [`label${counter}`]: label, [`p@${counter}`]: prefix });
  }
  for (const kind of ['itemize', 'enumerate', 'description'] as const) {
    doc.environment(kind, () => {
      tex.optional();
      openList(doc, kind);
    });
  }
  doc.keptEnvironments.add('description#0');

  doc.environment('list', () => {
    const label = tex.argument();
    const settings = tex.argument();
    openList(doc, 'description').label = label;
    tex.input.push(settings);
  });
  tex.command('usecounter', () => {
    const list = doc.state(currentList).value;
    const counter = tex.stringArgument();
    counters.set(counter, 0);
    if (!list) return;
    list.counter = counter;
    list.node.kind = 'enumerate';
  });
  doc.environment('trivlist', () => {
    doc.out.endParagraph();
    doc.state(currentList).value = undefined;
    tex.scope.onLeave(() => doc.out.endParagraph());
  });

  tex.command('item', () => addItem(doc));
  tex.lock('item list endlist trivlist endtrivlist');
  tex.macros({
    labelitemi: '\\textbullet',
    labelitemii: '--',
    labelitemiii: '*',
    labelitemiv: '\\textperiodcentered',
    makelabel: '#1',
  });
}
