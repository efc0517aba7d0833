import { append } from '../../base/source/multimap.js';
import { oneLine } from '../../base/tree/walk.js';
import { fill, kindName, type Words } from '../../base/words/words.js';
import { encodePath, rootHref } from '../../render/html/addresses.js';
import { type Content, classed, element, joined, textNode } from '../../render/html/hast.js';
import type { BarePage, NavigationItem, Wording } from '../data.js';
import { plainItem } from '../page-parts.js';
import { shortened } from '../shortened.js';
import { plainPage } from '../site-pages.js';
import { toHtml } from '../stringify.js';
import { type Change, type Changes, syntaxDifference } from './changes.js';
import { textOf } from './excerpt.js';
import { aspectName } from './history-page.js';
import type { Item } from './inventory.js';
import { type BoxChange, markedBoxes } from './rail-comparison.js';
import { excerptContent, wordByWord } from './text-comparison.js';

export interface ChangesSetting {
  path: string;
  release: string;
  /** The release before it, if there is one. */
  since: string | undefined;
  /** The path of the page that compares each changed entry. */
  historyPaths: ReadonlyMap<Item, string>;
}

interface Row {
  item: Item;
  href: string;
  details(): Content[];
}

interface Part {
  id: string;
  title: string;
  rows: Row[];
}

/** The kinds that readers look for first. The others follow by the alphabet. */
const FIRST_KINDS = ['command', 'method', 'attribute', 'theory', 'locale', 'class', 'type', 'const', 'fact'];
const LONGEST_GIST = 160;
const MOST_BOXES = 8;
/** A longer part, as of a library that is new as a whole, lists only names. A changed statement is shown nowhere else. */
const MOST_DETAILED = 2000;

/** The look-up page leads on to the last release that had it, so no link in the text leaves this release. */
function lookUpHref({ kind, name, logic }: Item): string {
  return `find.html?${new URLSearchParams({ kind, name, logic })}`;
}

const statementBlock = (content: Content[]): Content => classed('pre', 'code compared-code', content);

function summaryOf({ isDeclaration, kind, statement, description }: Item): Content[] {
  if (isDeclaration)
    return statement.length > 0 && kind !== 'theory' ? [statementBlock(excerptContent(statement))] : [];
  const prose = textOf(description);
  return prose ? [classed('p', 'gist', [textNode(shortened(prose, LONGEST_GIST))])] : [];
}

/** The words that have left the diagrams and those that have come into them. */
function boxSummary({ before, after }: Change): Content[] {
  const marks = syntaxDifference(before, after).flatMap((pair) => [...markedBoxes(pair)]);
  const labels = (wanted: BoxChange): string[] => [
    ...new Set(marks.flatMap(([box, mark]) => (mark === wanted ? oneLine(box.children) : []))),
  ];
  const [removed, added] = [labels('removed'), labels('added')];
  const shown = [
    ...removed.filter((label) => !added.includes(label)).map((label) => ({ tag: 'del', label })),
    ...added.filter((label) => !removed.includes(label)).map((label) => ({ tag: 'ins', label })),
  ].map(({ tag, label }) => [element(tag, {}, [element('code', {}, [textNode(label)])])]);
  const cut = shown.length > MOST_BOXES ? [...shown.slice(0, MOST_BOXES), [textNode('…')]] : shown;
  return cut.length > 0 ? [classed('p', 'gist', joined(cut, ' '))] : [];
}

function partsOf(
  { added, removed, changed }: Changes,
  { historyPaths }: ChangesSetting,
  words: Words,
): Part[] {
  const addedRows = added.map((item) => ({
    item,
    href: rootHref(item.address),
    details: () => summaryOf(item),
  }));
  const removedRows = removed.map((item) => ({
    item,
    href: lookUpHref(item),
    details: () => summaryOf(item),
  }));
  const changedRow = (change: Change): Row => {
    const { before, after: item, aspects } = change;
    if (item.isDeclaration)
      return {
        item,
        href: rootHref(item.address),
        details: () => [statementBlock(wordByWord(before.statement, item.statement))],
      };
    const names = aspects.map((aspect) => aspectName(aspect, words)).join(' · ');
    const details = (): Content[] => [classed('span', 'places', [textNode(names)]), ...boxSummary(change)];
    return { item, href: encodePath(historyPaths.get(item) ?? item.address.page), details };
  };
  const syntaxRows = changed.filter(({ aspects }) => aspects.includes('syntax')).map(changedRow);
  const otherRows = changed.filter(({ aspects }) => !aspects.includes('syntax')).map(changedRow);
  const entries = (rows: Row[]): Row[] => rows.filter(({ item }) => !item.isDeclaration);
  const declarations = (rows: Row[]): Row[] => rows.filter(({ item }) => item.isDeclaration);
  return [
    { id: 'syntax', title: words.changedSyntax, rows: syntaxRows },
    { id: 'added', title: words.addedEntries, rows: entries(addedRows) },
    { id: 'removed', title: words.removedEntries, rows: entries(removedRows) },
    { id: 'changed', title: words.otherChanges, rows: entries(otherRows) },
    { id: 'statements', title: words.changedStatements, rows: declarations(otherRows) },
    { id: 'added-declarations', title: words.addedDeclarations, rows: declarations(addedRows) },
    { id: 'removed-declarations', title: words.removedDeclarations, rows: declarations(removedRows) },
  ].filter(({ rows }) => rows.length > 0);
}

function byKind(rows: readonly Row[]): [kind: string, rows: Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows.toSorted((a, b) => a.item.name.localeCompare(b.item.name, 'en')))
    append(groups, row.item.kind, row);
  const rank = (kind: string): number =>
    FIRST_KINDS.includes(kind) ? FIRST_KINDS.indexOf(kind) : FIRST_KINDS.length;
  return [...groups].sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
}

function nameContent({ item: { name, logic }, href }: Row): Content[] {
  return [
    element('a', { href, className: ['changed-name'] }, [element('code', {}, [textNode(name)])]),
    textNode(' '),
    ...(logic ? [classed('span', 'badge', [textNode(logic)]), textNode(' ')] : []),
  ];
}

/** The names that one command declares share a line, since they share their statement. */
function listContent(rows: readonly Row[], showsDetails: boolean): Content {
  const lines = new Map<object, Row[]>();
  for (const row of rows) append(lines, row.item.statement.length > 0 ? row.item.statement : row, row);
  const items = [...lines.values()].map((line) =>
    element('li', {}, [...line.flatMap(nameContent), ...(showsDetails ? (line[0]?.details() ?? []) : [])]),
  );
  return classed('ul', 'entity-index', items);
}

const counted = (title: string, rows: readonly Row[]): Content[] => [
  textNode(`${title} `),
  classed('span', 'count', [textNode(String(rows.length))]),
];

function partContent({ id, title, rows }: Part, words: Words): Content[] {
  return [
    element('h2', { id }, counted(title, rows)),
    ...byKind(rows).flatMap(([kind, ofKind]) => [
      element('h3', { id: `${id}:${kind}` }, counted(kindName(kind, words), ofKind)),
      listContent(ofKind, rows.length <= MOST_DETAILED || id === 'statements'),
    ]),
  ];
}

function outline(parts: readonly Part[], words: Words): NavigationItem[] {
  const link = (
    id: string,
    title: string,
    rows: readonly Row[],
    children: NavigationItem[],
  ): NavigationItem => ({
    ...plainItem(`#${id}`, title, 'section'),
    html: toHtml(counted(title, rows)),
    children,
  });
  return parts.map(({ id, title, rows }) =>
    link(
      id,
      title,
      rows,
      byKind(rows).map(([kind, ofKind]) => link(`${id}:${kind}`, kindName(kind, words), ofKind, [])),
    ),
  );
}

/** The page of what has changed since the release before. It lies at the top of its release. */
export function changesPage(changes: Changes, setting: ChangesSetting, wording: Wording): BarePage {
  const { words } = wording;
  const { path, release, since } = setting;
  const parts = partsOf(changes, setting, words);
  const title = fill(words.changesIn, { release });
  const counts = {
    added: changes.added.length,
    removed: changes.removed.length,
    changed: changes.changed.length,
  };
  const lead =
    since === undefined
      ? words.oldestRelease
      : fill(parts.length > 0 ? words.changeCounts : words.noChanges, { release: since, ...counts });
  const content = [
    element('h1', {}, [textNode(title)]),
    classed('p', 'history-lead', [textNode(lead)]),
    ...parts.flatMap((part) => partContent(part, words)),
  ];
  return {
    ...plainPage(path, 'changes', title, content, wording),
    description: lead,
    navigation: outline(parts, words),
  };
}
