import type { List, ListItem, Node } from '../../../base/tree/nodes.js';
import { isBlank, text } from '../../../base/tree/walk.js';
import { constantMacro, type Meaning } from '../../../read/tex/meaning.js';
import type { Scoped } from '../../../read/tex/save-stack.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

export interface OpenList {
  node: List;
  /** The counter that `\item` steps. */
  counter?: string | undefined;
  /** The label of an item that gives none. */
  label?: readonly Token[] | undefined;
  enumerations: number;
  itemizations: number;
  /** Whether an `\item` has stood directly in it. */
  hasItems?: boolean;
  /** Its items run on within the paragraph, and `node` is not placed. */
  isInline?: boolean;
  /** In such a list: gives what stands before each item, and what follows each label. */
  beforeItem?: () => Token[];
  afterLabel?: readonly Token[] | undefined;
}

/** What packages make of a list's optional argument. `name` is the environment's. */
export type ListStyler = (list: OpenList, name: string, options: readonly Token[] | undefined) => void;

export const listStylers = (): Map<string, ListStyler> => new Map();

const ENUMERATIONS = [
  ['enumi', 'arabic', '\\theenumi.', ''],
  ['enumii', 'alph', '(\\theenumii)', '\\theenumi'],
  ['enumiii', 'roman', '\\theenumiii.', '\\theenumi(\\theenumii)'],
  ['enumiv', 'Alph', '\\theenumiv.', '\\p@enumiii\\theenumiii'],
] as const;

const BULLETS = ['labelitemi', 'labelitemii', 'labelitemiii', 'labelitemiv'];

/** What `\makelabel` means at the start of each list. */
const PLAIN_LABEL: Meaning = { kind: 'macro', prefix: [], parameters: [[]], body: [0] };

const usualBullets = (): Map<string, Meaning> => new Map();

export const currentList = (doc: Typesetter): Scoped<OpenList | undefined> =>
  doc.scoped<OpenList | undefined>(undefined);

function beginList(doc: Typesetter, kind: List['kind']): OpenList {
  const current = doc.state(currentList);
  const list: OpenList = {
    node: { type: 'list', kind, children: [] },
    enumerations: current.value?.enumerations ?? 0,
    itemizations: current.value?.itemizations ?? 0,
  };
  if (kind === 'itemize') {
    const bullet = BULLETS[list.itemizations++];
    // LaTeX's own bullets are left to the style sheet.
    if (bullet && doc.tex.meaning(bullet) !== doc.state(usualBullets).get(bullet))
      list.label = [control(bullet)];
  }
  if (kind === 'enumerate') {
    list.counter = ENUMERATIONS[list.enumerations++ % ENUMERATIONS.length]?.[0] ?? 'enumi';
    list.label = [control(`label${list.counter}`)];
    doc.counters.set(list.counter, 0);
  }
  doc.tex.assign('makelabel', PLAIN_LABEL, false);
  current.value = list;
  return list;
}

/** Opens a list that lasts until the present group ends. */
export function openList(doc: Typesetter, kind: List['kind']): OpenList {
  const list = beginList(doc, kind);
  doc.grid.value = undefined;
  doc.openBlock(list.node);
  return list;
}

/** Defines environments that are lists of this kind. */
export function listEnvironment(doc: Typesetter, names: string, kind: List['kind']): void {
  const current = doc.state(currentList);
  doc.environment(names, (name) => {
    const options = doc.tex.optional();
    const outer = current.value;
    // For a while, `\<^item>` and `\<^descr>` were items of the LaTeX list around them, which has none of its own.
    if (outer && !outer.hasItems && isInnermost(doc, outer)) {
      current.value = { ...outer };
      return;
    }
    const list = openList(doc, kind);
    if (kind === 'description') doc.tex.assign('makelabel', doc.tex.meaning('descriptionlabel'), false);
    for (const style of doc.state(listStylers).values()) style(list, name, options);
  });
}

/** Defines environments that are lists within a paragraph. */
export function inlineListEnvironment(doc: Typesetter, names: string, kind: List['kind']): void {
  doc.environment(names, (name) => {
    const options = doc.tex.optional();
    const list = Object.assign(beginList(doc, kind), { isInline: true });
    if (kind === 'itemize') list.label = [control('labelitemi')];
    for (const style of doc.state(listStylers).values()) style(list, name, options);
  });
}

function addInlineItem(doc: Typesetter, list: OpenList, given: readonly Token[] | undefined): void {
  if (list.counter && !given) doc.counters.stepAndLabel(list.counter);
  const font = list.node.kind === 'description' ? [control('bfseries')] : [];
  const label = given ?? list.label;
  const shaped = label
    ? [
        ...braced([...font, control('makelabel'), ...braced(label)]),
        ...(list.afterLabel ?? doc.tex.tokens('~')),
      ]
    : [];
  doc.tex.input.push([...(list.beforeItem?.() ?? []), ...shaped, control('ignorespaces')]);
}

function isInnermost(doc: Typesetter, list: OpenList): boolean {
  const holdsItems = ({ type }: Node): boolean => type === 'list' || type === 'division' || type === 'box';
  return doc.out.closest(holdsItems) === list.node;
}

/** The label as `\makelabel` sets it, without the space by which that places it on paper. */
function shapedLabel(doc: Typesetter, label: readonly Token[]): Node[] {
  const nodes = doc.line([control('makelabel'), ...braced(label)]);
  return doc.tex.meaning('makelabel') === PLAIN_LABEL
    ? nodes
    : nodes.filter((node, index) => index > 0 || node.type !== 'space');
}

function addItem(doc: Typesetter): void {
  const { tex, out } = doc;
  const given = tex.optional();
  const list = doc.state(currentList).value;
  if (list?.isInline) {
    addInlineItem(doc, list, given);
    return;
  }
  if (!list || !isInnermost(doc, list)) {
    // `quote` and `center` are lists to LaTeX, so they may have items.
    tex.input.push([control('par'), ...(given ? [...given, ...tex.tokens('{} ')] : [])]);
    return;
  }
  list.hasItems = true;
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
  if (given && list.node.kind === 'description') tex.assign('@currentlabelname', constantMacro(given), false);
  const tokens = given ?? list.label;
  const label: Node[] = tokens ? shapedLabel(doc, tokens) : [];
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
  counters.parents.set('enumii', 'enumi').set('enumiii', 'enumii').set('enumiv', 'enumiii');
  for (const kind of ['itemize', 'enumerate', 'description'] as const) listEnvironment(doc, kind, kind);
  doc.keptEnvironments.add('description#0');

  doc.environment('list', () => {
    const label = tex.argument();
    const settings = tex.argument();
    // Styles use a list without items to indent, so what opens in it is no part of it.
    Object.assign(openList(doc, 'description'), { label, hasItems: true });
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
  });
  tex.define('makelabel descriptionlabel', PLAIN_LABEL);
  for (const bullet of BULLETS) doc.state(usualBullets).set(bullet, tex.meaning(bullet));
}
