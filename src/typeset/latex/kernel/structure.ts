import type { Meaning } from '../../../read/tex/meaning.js';
import { Cat } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { openFloat } from './floats.js';

const STRUCTURE = `part chapter section subsection subsubsection paragraph subparagraph itemize enumerate description
  quote quotation verse center flushleft flushright abstract titlepage figure figure* table table* verbatim verbatim*
  tabular tabular* array tabbing minipage equation equation* eqnarray eqnarray* displaymath theindex newtheorem
  title author date thanks and marginpar emph underline eqref nocite bibliographystyle input include LaTeX TeX`;

/** Internals that parse arguments or stand for numbers, and so say nothing about what a macro is for. */
const PROGRAMMING =
  /^(@|@if(nextchar|star|undefined)|@(first|second)of(one|two)|@empty|@name(def|use)|z@|p@)$/;

function namesIn(meaning: Meaning): string[] {
  const body = meaning.kind === 'macro' ? meaning.body : [];
  return body.flatMap((item) => (typeof item !== 'number' && item.cat === Cat.Control ? [item.text] : []));
}

/**
 * Classes and styles copy LaTeX's own definitions to change a margin or a font. Such a copy works with internals
 * that isadoc does not have, and loses the meaning, so it is ignored. Any other redefinition is obeyed.
 */
export function structure(doc: Typesetter): void {
  const { tex } = doc;

  function redraws(name: string, meaning: Meaning): boolean {
    const used = namesIn(meaning);
    // As after `\let\old@section\section`.
    const wraps = used.some((other) => other !== name && tex.meaning(other) === tex.meaning(name));
    return !wraps && used.some((other) => other.includes('@') && !PROGRAMMING.test(other));
  }

  for (const name of STRUCTURE.split(/\s+/)) {
    let refused = false;
    tex.vetoes.set(name, (meaning) => {
      const isKept =
        meaning.kind === 'macro' && doc.keptEnvironments.has(`${name}#${meaning.parameters.length}`);
      refused = isKept || redraws(name, meaning);
      return refused;
    });
    tex.vetoes.set(
      `end${name}`,
      (meaning) => refused || (tex.meaning(name).kind === 'command' && redraws(`end${name}`, meaning)),
    );
  }

  // What a class builds its own kinds of floats and theorems from.
  tex.command('@float @dblfloat', () => {
    const kind = tex.stringArgument();
    tex.optional();
    openFloat(doc, kind);
  });
  tex.macros({
    'end@float': '\\par',
    'end@dblfloat': '\\par',
    '@thmcounter': '\\noexpand\\arabic{#1}',
    '@thmcountersep': '.',
    '@endtheorem': '\\endtrivlist',
  });
  tex.lock('@float @dblfloat end@float end@dblfloat');
}
