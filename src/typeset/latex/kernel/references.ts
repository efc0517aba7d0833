import type { Label, Node, Reference } from '../../../base/tree/nodes.js';
import { isParent, oneLine, some, text } from '../../../base/tree/walk.js';
import { bodyOf } from '../../../read/tex/meaning.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import type { Labelled } from '../counters.js';
import type { Typesetter } from '../typesetter.js';
import { bibliographyItems } from './bibliography.js';

/** Reads `*{name}`. */
export function readReference(doc: Typesetter, shows: Reference['shows'], command: Token): Reference {
  const at = doc.startOf(command);
  doc.tex.star();
  return { type: 'reference', name: doc.tex.stringArgument(), shows, children: [], at };
}

export interface LabelledThing {
  label: Label;
  labelled: Labelled;
  /** Its own title, where it has one: the note of a theorem, or the term of a description. */
  title: readonly Token[];
}

/** What each label names, beyond its number. */
export const labelledThings = (): Map<string, LabelledThing> => new Map();

/** Packages that look at each label as it is set. `type` is what `\label[type]` gave. */
export const labelWatchers = (): ((thing: LabelledThing, type: string | undefined) => void)[] => [];

/** The numbers that quote other labels or citations, which are known only at the end. */
function quotingNumbers(doc: Typesetter): Map<Label, readonly Node[]> {
  const waiting = new Map<Label, readonly Node[]>();
  const filledIn = (node: Node): Node => {
    if (node.type === 'citation') return text(doc.state(bibliographyItems).get(node.key)?.label ?? node.key);
    if (node.type === 'reference' && node.shows === 'number') {
      const label = doc.state(labelledThings).get(node.name)?.label;
      return text(label ? settle(label) : node.name);
    }
    return isParent(node) ? { ...node, children: node.children.map(filledIn) } : node;
  };
  function settle(label: Label): string {
    const nodes = waiting.get(label);
    waiting.delete(label);
    if (nodes) label.number = oneLine(nodes.map(filledIn));
    return label.number;
  }
  doc.atEnd.push(() => {
    for (const label of waiting.keys()) settle(label);
  });
  return waiting;
}

/** Gives the label the number that these nodes print, which may refer to other labels: `\tag{\ref{a}b}`. */
export function numberLabel(doc: Typesetter, label: Label, nodes: readonly Node[]): void {
  label.number = oneLine(nodes);
  const quotes = some(nodes, ({ type }) => type === 'reference' || type === 'citation');
  if (quotes) doc.state(quotingNumbers).set(label, nodes);
}

export function references(doc: Typesetter): void {
  const { tex, out } = doc;

  tex.command('label', (token) => {
    const labelled = doc.counters.labelled.value;
    const { counter, owner } = labelled;
    const type = tex.optionalString();
    const label: Label = {
      type: 'label',
      name: tex.stringArgument(),
      number: '',
      counter,
      at: tex.at(token),
    };
    // An equation's labels get their number at the end of its row.
    if (owner?.type !== 'tableCell' || !owner.tag)
      numberLabel(doc, label, doc.line([control('@currentlabel')]));
    const title = bodyOf(tex.meaning('@currentlabelname')) ?? [];
    const thing = { label, labelled, title };
    doc.state(labelledThings).set(label.name, thing);
    for (const watch of doc.state(labelWatchers)) watch(thing, type);
    if (!owner) out.inline(label);
    else owner.children.splice(owner.children[0]?.type === 'itemLabel' ? 1 : 0, 0, label);
  });

  tex.command('ref', (token) => out.inline(readReference(doc, 'number', token)));
  tex.command('pageref', (token) => out.inline(readReference(doc, 'place', token)));
  // Documents copy these from the `.aux` file of another, to refer to its numbers.
  tex.command('newlabel', (token) => {
    const name = tex.stringArgument();
    const number = doc.plain(tex.input.within(tex.argument(), () => tex.argument()));
    out.inline({ type: 'label', name, number, counter: '', at: tex.at(token) });
  });
  tex.macros({ eqref: '\\tagform@{\\ref{#1}}', '@currentlabelname': '' });
  tex.lock('label ref pageref');
}
