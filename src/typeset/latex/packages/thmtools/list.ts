import type { Division, Parent } from '../../../../base/tree/nodes.js';
import { characters, nodeToken, type Token } from '../../../../read/tex/tokens.js';
import { anchorNamed, linkToAnchor } from '../../anchors.js';
import { compose } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { theoremTitles } from '../../kernel/theorems.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';

export interface StatedTheorem {
  kind: string;
  /** Empty if it has none. */
  number: string;
  note: readonly Token[];
  node: Parent;
  /** The label that a list has given it. */
  anchor?: string;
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
    theorem.anchor = `theorem:${index + 1}`;
    node.children.unshift(anchorNamed(doc, theorem.anchor));
  }
  const parts = [characters(number), doc.state(theoremTitles).get(kind)];
  const [first, second] = titleFirst ? parts.reverse() : parts;
  const children = doc.line(
    compose(tex, first, ' ', second, note.length > 0 ? compose(tex, ' (', note, ')') : ''),
  );
  return compose(tex, [nodeToken(linkToAnchor(doc, theorem.anchor, children))], '\\newline');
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
      const entries = doc
        .state(statedTheorems)
        .flatMap((theorem, index) =>
          isListed(doc, keys, theorem) ? entry(doc, theorem, index, keys.has('swapnumber')) : [],
        );
      doc.fill(holder, 'blocks', entries);
    });
  });
  tex.macros({ listtheoremname: 'List of Theorems' });
}
