import type { ListItem, Node, TableRow } from '../base/tree/nodes.js';
import { cellsOf, isAnchor, isBlank, oneLine, some, withoutParagraphs } from '../base/tree/walk.js';

// A manual often lists names without defining them: constants in a table, or options in a list.

export interface ListedName {
  name: string;
  /** What the row or the item says after the name. */
  about: string;
  /** The name with the first sign after it, which tells this place from a mention before it. */
  opening: string;
  /** Whether a type follows it, as in `rev :: …` or `limit = int`. */
  hasType: boolean;
}

type Listing = Omit<ListedName, 'opening' | 'hasType'>;

const NAME = /^[\p{L}_][\p{L}\p{N}_'′.-]*[\p{L}\p{N}_'′]$/u;

const isSetOff = (node: Node): boolean => node.type === 'code' || node.type === 'styled';

/** The name that these nodes spell, unless they are an entity, which has its entry already. */
function nameIn(nodes: readonly Node[]): string | undefined {
  const name = oneLine(nodes).replace(/:$/, '');
  return NAME.test(name) && !some(nodes, ({ type }) => type === 'entity') ? name : undefined;
}

const isPlaceholder = (node: Node): boolean => node.type === 'proverValue' && node.origin === 'placeholder';

/** A row lists a name if its first cell is that name as code, and other cells follow. */
function inRow(row: TableRow): Listing[] {
  const [first, ...others] = cellsOf(row);
  if (!first || isBlank(others) || !some(first.children, ({ type }) => type === 'code')) return [];
  const name = nameIn(first.children);
  // A placeholder's text is only the question that the prover was asked.
  return name ? [{ name, about: oneLine(others.filter((cell) => !some([cell], isPlaceholder))) }] : [];
}

/** An item lists the name that is its label, or that it begins with in another font. */
function inItem(item: ListItem): Listing[] {
  const [label, ...blocks] = item.children.filter((node) => !isAnchor(node));
  const labelName = label?.type === 'itemLabel' ? nameIn(label.children) : undefined;
  const body = label?.type === 'itemLabel' ? blocks : item.children;
  const opening = withoutParagraphs(body.slice(0, 1));
  if (labelName) return [{ name: labelName, about: oneLine(opening) }];

  const lineEnd = opening.findIndex(({ type }) => type === 'lineBreak');
  const headLine = lineEnd < 0 ? opening : opening.slice(0, lineEnd);
  // A bracket in a formula may mark the name as optional.
  const head = headLine.find((node) => !isBlank([node]) && node.type !== 'formula');
  const name = head && isSetOff(head) ? nameIn([head]) : undefined;
  if (!head || !name) return [];
  const about = oneLine(opening.slice(lineEnd < 0 ? opening.indexOf(head) + 1 : lineEnd));
  // A line of its own may give further names, such as an option's negation. Its plain words are types and defaults.
  const further = (lineEnd < 0 ? [] : headLine)
    .filter((node) => node !== head && isSetOff(node))
    .flatMap((node) => nameIn([node]) ?? [])
    .filter((other) => other.includes('_'));
  return [name, ...further].map((each) => ({ name: each, about }));
}

/** The names that this node lists, if it is a table's row or a list's item. */
export function listedNames(node: Node): ListedName[] {
  if (node.type !== 'tableRow' && node.type !== 'listItem') return [];
  return (node.type === 'tableRow' ? inRow(node) : inItem(node)).map(({ name, about }) => {
    const text = oneLine([node]);
    const start = text.indexOf(name);
    const end = start + name.length;
    return {
      name,
      about,
      opening: text.slice(start, end + 2).trim(),
      hasType: /^ ?(::|\[? ?=)/.test(text.slice(end)),
    };
  });
}
