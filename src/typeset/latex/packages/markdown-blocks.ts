import type { CalloutKind } from '../../../base/tree/nodes.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { openDivision } from '../kernel/displays.js';
import type { Typesetter } from '../typesetter.js';

/** The environments in which Markdown pages write what LaTeX has no name for. */
export function markdownBlocks(doc: Typesetter): void {
  const { tex, counters } = doc;
  doc.environment('markdown-callout', () => {
    const callout = tex.stringArgument() as CalloutKind;
    doc.openBlock({ type: 'division', role: 'callout', callout, children: [] });
  });
  doc.environment('markdown-title', () => openDivision(doc, 'title'));
  doc.environment('markdown-landing', () => {
    // This text will stand before all else, so it takes no number from the place where it is typeset.
    const footnotes = counters.value('footnote');
    counters.set('footnote', 0);
    tex.scope.onLeave(() => counters.set('footnote', footnotes));
    tex.assign('@currentlabel', constantMacro([]), false);
    counters.labelled.value = { counter: '', owner: undefined };
    openDivision(doc, 'landing');
  });
}
