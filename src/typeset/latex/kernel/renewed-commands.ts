import type { Location } from '../../../base/source/source-file.js';
import { bodyOf, type Macro } from '../../../read/tex/meaning.js';
import { detokenize } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** By their names, these only shape paper. */
const SHAPES_PAPER = [
  // Sizes, fonts, rules and alignment.
  /(width|height|skip|sep|fraction|stretch|default|font|indent|colou?r|size|align|rule|flush|setup)$/i,
  /^(ragged|UL|Url|@list[iI])|(Fnt|Sty|Style)$/,
  // Running heads, and the anchors of a PDF.
  /^(ps@|theH)|([Mm]ark|markformat|pagestyle)$|^short(authors|title)$/,
  // The look of the contents, and what ends a caption's label.
  /^(l@|cft|@tocrmarg$|numberline$|captionformat$)/,
  // Their words are reported as those of any definition that is not called.
  /^@((even|odd)(head|foot)|make(caption|fntext))$/,
];

/** isadoc asks for these only where a reference, a citation, a list or a caption needs them. */
const READ_ON_DEMAND =
  /(autorefname|conjunction)$|^(fnum@.*|@cite|@biblabel|bibnumfmt|bibsection|descriptionlabel|makelabel|@makechapterhead)$/;

const NUMBER_OR_LENGTH = /^[-\d.]+ ?([a-z]{2})?$/;

const renewedCommands = (): Map<string, Location> => new Map();

/**
 * `\renewcommand` of a name that isadoc does not have changes a part of LaTeX or of a package, which the built-in code
 * may never call. So it is watched.
 */
export function watchRenewed(doc: Typesetter, name: string, macro: Macro): void {
  const isLength = NUMBER_OR_LENGTH.test(detokenize(bodyOf(macro) ?? []).trim());
  if (isLength || [...SHAPES_PAPER, READ_ON_DEMAND].some((names) => names.test(name))) return;
  doc.state(renewedCommands).set(name, doc.tex.at());
  doc.tex.unconsulted.add(name);
}

/** Reports those that nothing has used, once all is typeset. */
export function reportUnusedRenewals(doc: Typesetter): void {
  for (const [name, at] of doc.state(renewedCommands)) {
    if (doc.tex.unconsulted.has(name))
      doc.diagnostics.unsupported(
        'redefinition',
        `isadoc does not use \\${name}, so redefining it has no effect`,
        at,
      );
  }
}
