import type { Label, Reference } from '../../../base/tree/nodes.js';
import type { Token } from '../../../read/tex/tokens.js';
import type { Labelled } from '../counters.js';
import type { Typesetter } from '../typesetter.js';

/** Reads `*{name}`. */
export function readReference(doc: Typesetter, shows: Reference['shows'], command: Token): Reference {
  const at = doc.startOf(command);
  doc.tex.star();
  return { type: 'reference', name: doc.tex.stringArgument(), shows, children: [], at };
}

/** What each label names, beyond its number. */
export const labelledThings = (): Map<string, Labelled> => new Map();

export function references(doc: Typesetter): void {
  const { tex, out } = doc;

  tex.command('label', (token) => {
    const { counter, owner } = doc.counters.labelled.value;
    tex.optional();
    const name = tex.stringArgument();
    const label: Label = {
      type: 'label',
      name,
      number: doc.plain('@currentlabel'),
      counter,
      at: tex.at(token),
    };
    doc.state(labelledThings).set(name, doc.counters.labelled.value);
    if (!owner) out.inline(label);
    else owner.children.splice(owner.children[0]?.type === 'itemLabel' ? 1 : 0, 0, label);
  });

  // A site has no page numbers, so a page is named by the number of what is on it.
  tex.command('ref pageref', (token) => out.inline(readReference(doc, 'number', token)));
  // Documents copy these from the `.aux` file of another, to refer to its numbers.
  tex.command('newlabel', (token) => {
    const name = tex.stringArgument();
    const number = doc.plain(tex.input.within(tex.argument(), () => tex.argument()));
    out.inline({ type: 'label', name, number, counter: '', at: tex.at(token) });
  });
  tex.macros({ eqref: '(\\ref{#1})' });
  tex.lock('label ref pageref');
}
