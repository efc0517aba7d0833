import { localName } from '../analyse/names/theory-names.js';
import { append } from '../base/source/multimap.js';
import { oneLine } from '../base/tree/walk.js';
import { listedDeclarations, partedName } from '../link/declaration-index.js';
import type { ShownDeclaration } from '../link/declarations.js';
import { STANDING } from '../link/standing.js';
import { rootHref } from '../render/html/addresses.js';
import type { NameRecord } from '../render/search/format.js';
import type { PlacedManual } from './manual-pipeline.js';
import { GIST_LENGTH, placeOf } from './search-passages.js';
import { shortened } from './shortened.js';

/** A library has tens of thousands of these, so they are shorter than other gists. */
const STATEMENT_LENGTH = 90;

/** What a command says after the name that it declares, without the attributes. */
function statementOf({ command }: ShownDeclaration, base: string): string {
  const whole = oneLine(command?.children ?? []);
  const start = whole.indexOf(base, whole.indexOf(' '));
  const after = start < 0 ? whole : whole.slice(start + base.length);
  const isNamedFirst = start >= 0 && !/["‹]/.test(whole.slice(0, start));
  return shortened(
    isNamedFirst ? after.replace(/^\s*(\[[^\]]*\])?\s*:(?!:)/, '') : whole.slice(whole.indexOf(' ')),
    STATEMENT_LENGTH,
  );
}

/** The names that Isabelle generates for each declaration, by its key. `f.*` stands for `f.simps` and its kin. */
function generatedNames({ analysis, symbols }: PlacedManual): Map<string, string[]> {
  const generated = new Map<string, string[]>();
  for (const entry of analysis.names.flatMap(({ entries }) => entries)) {
    const { declaration, base, family } = entry;
    if (!declaration || declaration.name.endsWith(`.${base}`)) continue;
    append(generated, declaration.key, symbols.decode(family ? localName(entry) : base));
  }
  return generated;
}

/** What a manual's code declares, as the search knows it. */
export function declarationRecords(manual: PlacedManual): NameRecord[] {
  const { code } = manual;
  const generated = generatedNames(manual);
  const tools = code.tools.all.map(({ kind, name, address, section, declaration }) => ({
    kind,
    name,
    href: rootHref(address),
    place: placeOf(section) || declaration.origin.name,
    gist: shortened(declaration.description ?? declaration.parameters ?? '', GIST_LENGTH),
    standing: STANDING.code,
  }));
  const others = listedDeclarations(code).map((shown) => {
    // Readers type a subscript as its plain character.
    const { base, qualifier } = partedName(shown.printedName.replaceAll('⇩', ''));
    const { kind, key } = shown.declaration;
    const generates = generated.get(key);
    return {
      kind,
      name: base,
      qualifier,
      href: rootHref(shown.address),
      place: shown.section?.heading.number ? `§${shown.section.heading.number}` : '',
      gist: statementOf(shown, base),
      ...(generates && { generates: [...new Set(generates)] }),
    };
  });
  return [...tools, ...others];
}
