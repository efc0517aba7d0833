import { sameFor } from '../base/source/same-for.js';
import { type Excerpt, slice } from '../base/source/source-file.js';
import type { NameKind } from '../base/tree/declaration.js';
import { Brackets, OPEN } from '../read/isabelle/brackets.js';
import type { OuterToken } from '../read/isabelle/outer-lexer.js';
import { antiquotationEnd, parseAntiquotation } from '../read/isabelle/text-parts.js';
import type { ArgumentReader } from './argument-reader.js';
import { baseName } from './names/theory-names.js';
import { readFacts } from './syntax/facts.js';

type ArgumentAnalysis = (reader: ArgumentReader) => unknown;

/** A style such as `(lhs)` or a logic such as `(HOL)` may come first. */
function afterStyle(reader: ArgumentReader): ArgumentReader {
  reader.bracketed('(');
  return reader;
}

const name =
  (kind: NameKind): ArgumentAnalysis =>
  (reader) =>
    afterStyle(reader).use(kind);

/** `\<^Const>‹c a b›` has the name of a constant, and then ML. */
const firstWord =
  (kind: NameKind): ArgumentAnalysis =>
  (reader) => {
    const { text = '', at } = reader.atom() ?? {};
    const word = /^[\w.']+/.exec(text)?.[0];
    if (word && at) reader.findings?.use(kind, word, at.offset);
  };

function theory(reader: ArgumentReader): void {
  const place = reader.atom();
  const found = place && reader.scope.names.ancestry.named(baseName(place.text));
  if (found) reader.findings?.mark(place.at.offset, place.text, undefined, found.declaration);
}

/** The antiquotations of documents and of ML whose arguments have names in them. */
const ARGUMENTS = new Map(
  Object.entries<ArgumentAnalysis>({
    ...sameFor('thm thms prf full_prf', (reader) => readFacts(afterStyle(reader))),
    ...sameFor('term prop cterm cprop term_type typeof value const_typ abbrev lemma', (reader) =>
      afterStyle(reader).term(),
    ),
    ...sameFor('const const_name const_syntax const_abbrev', name('const')),
    ...sameFor('Const Const_ Const_fn', firstWord('const')),
    ...sameFor('typ ctyp', (reader) => afterStyle(reader).type()),
    ...sameFor('type type_name type_syntax type_abbrev datatype codatatype', name('type')),
    ...sameFor('Type Type_fn', firstWord('type')),
    ...sameFor('class sort', (reader) => reader.sort()),
    ...sameFor('method method_def method_ref', name('method')),
    ...sameFor('attribute attribute_def attribute_ref', name('attribute')),
    ...sameFor('command command_def command_ref', name('command')),
    named_theorems: name('fact'),
    locale: name('locale'),
    bundle: name('bundle'),
    theory,
  }),
);

const START = /@\{\s*(\w+)|\\<\^(\w+)>(?=\\<open>)/g;

export interface FoundAntiquotation extends Excerpt {
  arguments: readonly OuterToken[];
  analysis: ArgumentAnalysis;
}

/** The antiquotations with names in them, in document text or ML, however deep they stand in others. */
export function antiquotationsIn(source: Excerpt): FoundAntiquotation[] {
  const { text } = source;
  const cartouches = Brackets.cartouches(text);
  const found: FoundAntiquotation[] = [];
  let done = 0;
  for (const { 0: head, 1: long, 2: short, index } of text.matchAll(START)) {
    const analysis = ARGUMENTS.get(long ?? short ?? '');
    if (!analysis || index < done) continue;
    const end = long ? antiquotationEnd(text, index, cartouches) : cartouches.end(index + head.length);
    if (end === undefined) continue;
    const whole = slice(source, index, end);
    const tokens: readonly OuterToken[] = long
      ? parseAntiquotation(whole).arguments
      : [{ kind: 'cartouche', ...slice(whole, whole.text.indexOf(OPEN)) }];
    found.push({ ...whole, arguments: tokens, analysis });
    done = end;
  }
  return found;
}
