import type { Footnote, Span } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { braced, control, isControl, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { withSpan } from './fonts.js';

/** Until the present group ends, notes are lettered and take no numbers from the text's, as in a minipage. */
export function useBoxFootnotes({ tex, counters }: Typesetter): void {
  counters.set('mpfootnote', 0);
  for (const prefix of ['c@', 'the'])
    tex.assign(`${prefix}footnote`, tex.meaning(`${prefix}mpfootnote`), false);
}

export function footnotes(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  counters.create('footnote');
  counters.create('mpfootnote', undefined, '\\alph{mpfootnote}');
  /** The latest mark of each number that has no `\footnotetext`, and may never get one. */
  const waiting = new Map<string, Span>();

  /** The mark for the number that is given, or else for the counter's. */
  function markOf(counter: string, given: readonly Token[] | undefined, steps: boolean): string {
    if (!given && steps) counters.step(counter);
    const value = counters.value(counter);
    const written = given ? tex.string(given) : '';
    if (written && !/^[\d\\]/.test(written)) return written;
    if (given) counters.set(counter, numberIn(tex, given));
    const mark = doc.plain(`the${counter}`);
    counters.set(counter, value);
    return mark;
  }

  const ownCounter = (): string => (doc.groups.find('environment', 'minipage') ? 'mpfootnote' : 'footnote');

  function fill(note: Footnote): void {
    doc.withArgument(() => {
      doc.resetText();
      tex.assign('@currentlabel', constantMacro(tex.tokens(note.mark)), false);
      counters.labelled.value = { counter: 'footnote', owner: note };
      doc.enter(note, 'blocks');
    });
  }

  tex.command('footnote', () => {
    const note: Footnote = {
      type: 'footnote',
      mark: markOf(ownCounter(), tex.optional(), true),
      children: [],
    };
    out.embed(note);
    fill(note);
  });
  tex.command('footnotemark', () => {
    const given = tex.optional();
    if (given?.some((token) => isControl(token, 'ref')))
      return tex.input.push([control('textsuperscript'), ...braced(given)]);
    const mark = markOf('footnote', given, true);
    const holder: Span = { type: 'span', role: 'sup', children: [text(mark)] };
    waiting.set(mark, holder);
    return out.embed(holder);
  });
  tex.command('footnotetext', () => {
    const given = tex.optional();
    const mark = markOf('footnote', given, false);
    const holder = waiting.get(mark);
    const note: Footnote = { type: 'footnote', mark, children: [] };
    waiting.delete(mark);
    if (holder) Object.assign(holder, { role: 'box', children: [note] });
    else out.embed(note);
    fill(note);
  });
  tex.command('marginpar', () => {
    tex.optional();
    withSpan(doc, 'margin');
  });
  tex.macros({ footref: '\\textsuperscript{\\ref{#1}}' });
  tex.lock('footnote footnotemark footnotetext');
}
