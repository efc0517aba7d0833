import type { Division, Label, Parent } from '../../../../base/tree/nodes.js';
import { findAll } from '../../../../base/tree/walk.js';
import { characters, type Token } from '../../../../read/tex/tokens.js';
import { anchorNamed } from '../../anchors.js';
import { compose } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { theoremTitles } from '../../kernel/theorems.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';

export interface StatedTheorem {
  kind: string;
  /** Empty if it has none. */
  number: readonly Token[];
  note: readonly Token[];
  node: Parent;
  /** The label that a list has given it. */
  anchor?: Label;
}

export const statedTheorems = (): StatedTheorem[] => [];

const KEYS = {
  owner: '\\listoftheorems',
  honoured: 'title, ignore, ignoreall, show, showall, onlynamed, swapnumber',
  paper: 'numwidth',
};

/** Later keys overrule earlier ones. */
function isListed(
  { tex }: Typesetter,
  keys: ReadonlyMap<string, Token[]>,
  { kind, note }: StatedTheorem,
): boolean {
  let listed = true;
  for (const [key, value] of keys) {
    if (value.length > 0 && !commaList(tex.string(value)).includes(kind)) continue;
    if (key === 'onlynamed') listed = note.length > 0;
    else if (/^(show|ignore)/.test(key)) listed = key.startsWith('show');
  }
  return listed;
}

function entry(doc: Typesetter, theorem: StatedTheorem, index: number, titleFirst: boolean): Token[] {
  const { tex } = doc;
  const { kind, number, note, node } = theorem;
  if (!theorem.anchor) {
    theorem.anchor = anchorNamed(doc, `theorem:${index + 1}`);
    node.children.unshift(theorem.anchor);
  }
  const parts = [number, doc.state(theoremTitles).get(kind)];
  const [first, second] = titleFirst ? parts.reverse() : parts;
  const name = characters(theorem.anchor.name);
  return compose(
    tex,
    compose(tex, '\\hyperref[', name, ']{', first, ' ', second, '}'),
    note.length > 0 ? compose(tex, ' (', note, ')') : '',
    compose(tex, '\\quad\\pageref{', name, '}\\newline'),
  );
}

/** A theorem that is restated early is typeset late, and one that is hidden is not listed. */
function inReadingOrder(doc: Typesetter): StatedTheorem[] {
  const byNode = new Map(doc.state(statedTheorems).map((theorem) => [theorem.node, theorem]));
  return findAll([doc.out.root], 'division').flatMap((node) => byNode.get(node) ?? []);
}

export function listOfTheorems(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('listoftheorems', () => {
    const keys = declaredKeys(tex, tex.optional(), KEYS);
    const level = doc.counters.has('chapter') ? '\\chapter' : '\\section';
    doc.typeset(
      compose(tex, level, '*{', keys.get('title') ?? '\\listtheoremname', '}\\addcontentsline{toc}{}{}'),
    );
    const holder: Division = { type: 'division', role: 'flushleft', children: [] };
    doc.out.block(holder);
    doc.atEnd.push(() => {
      const entries = inReadingOrder(doc).flatMap((theorem, index) =>
        isListed(doc, keys, theorem) ? entry(doc, theorem, index, keys.has('swapnumber')) : [],
      );
      doc.fill(holder, 'blocks', entries);
    });
  });
  tex.macros({ listtheoremname: 'List of Theorems' });
}
