import type { Footnote } from '../../tree/nodes.js';
import type { Typesetter } from '../typesetter.js';
import { withSpan } from './fonts.js';

export function footnotes(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  counters.create('footnote');
  /** Marks that wait for their `\footnotetext`. */
  const waiting: Footnote[] = [];

  function mark(): Footnote {
    const given = tex.optionalString();
    if (given === undefined) counters.step('footnote');
    const note: Footnote = { type: 'footnote', mark: given ?? doc.plain('thefootnote'), children: [] };
    out.embed(note);
    return note;
  }

  function fill(note: Footnote): void {
    doc.withArgument(() => {
      doc.resetText();
      tex.assign(
        '@currentlabel',
        { kind: 'macro', prefix: [], parameters: [], body: tex.tokens(note.mark) },
        false,
      );
      counters.labelled.value = { counter: 'footnote', owner: note };
      doc.enter(note, 'blocks');
    });
  }

  tex.command('footnote', () => fill(mark()));
  tex.command('footnotemark', () => void waiting.push(mark()));
  tex.command('footnotetext', () => {
    if (waiting.length === 0) return fill(mark());
    tex.optional();
    return fill(waiting.shift() as Footnote);
  });
  tex.command('marginpar', () => {
    tex.optional();
    withSpan(doc, 'margin');
  });
  tex.lock('footnote footnotemark footnotetext');
}
