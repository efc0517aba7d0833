import type { Mark } from '../../analyse/marks.js';
import type { AntiquotationNames } from '../../analyse/theory-analysis.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { Entity, Node } from '../../base/tree/nodes.js';
import { IDENTIFIER } from '../../read/isabelle/outer-lexer.js';
import type { Symbols } from '../../read/isabelle/symbols.js';

const LONG_NAME = new RegExp(String.raw`[?']?${IDENTIFIER}(?:\.${IDENTIFIER})*|\\<\^?\w+>`, 'g');

/** A command, method or attribute in code. It leads to a manual's entry for it, or else to its declaration. */
export function toolMention({
  kind,
  name,
  at,
  declaration,
  children,
}: Pick<Entity, 'kind' | 'name' | 'at' | 'declaration' | 'children'>): Entity {
  return { type: 'entity', kind, logic: '', name, role: 'mention', at, declaration, inCode: true, children };
}

/** The nodes of a name, as what the analysis has found it to be. */
export function markedName(
  { role, refersTo, isPreviewOnly, declares }: Mark,
  { text, at }: Excerpt,
  symbols: Symbols,
  children: Node[],
): Node[] {
  if (declares) return [{ type: 'declaredName', declarations: declares, children }];
  if (role === 'method' || role === 'attribute')
    return [toolMention({ kind: role, name: symbols.decode(text), at, declaration: refersTo, children })];
  if (refersTo) return [{ type: 'nameUse', declaration: refersTo, look: role, isPreviewOnly, children }];
  return role ? [{ type: 'token', kind: role, children }] : children;
}

/**
 * The links for what an antiquotation prints. Isabelle may print a name without the qualifiers that it was written
 * with, so a base name stands for the one long name that has it.
 */
export function marksBySpelling({ text, at }: Excerpt, names: AntiquotationNames | undefined): Mark[] {
  if (!names) return [];
  const byBase = (base: string): Mark | undefined => {
    const [only, other] = [...names.marks].filter(([spelling]) => spelling.endsWith(`.${base}`));
    return other ? undefined : only?.[1];
  };
  return Array.from(text.matchAll(LONG_NAME)).flatMap(({ 0: spelling, index }) => {
    const { refersTo } = names.marks.get(spelling) ?? byBase(spelling) ?? {};
    const start = at.offset + index;
    return refersTo ? [{ start, end: start + spelling.length, refersTo }] : [];
  });
}
