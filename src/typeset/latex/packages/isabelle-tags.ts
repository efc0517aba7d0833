import type { Fold, Node, TagEdge } from '../../../base/tree/nodes.js';
import { isBlank, plainText } from '../../../base/tree/walk.js';
import { macroName } from '../../../read/isabelle/macro-names.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';

export type Treatment = 'keep' | 'drop' | 'fold';

const STANDARD_TAGS = 'document,theory,proof,ML,visible,-invisible,important,unimportant';

const treatments = (): Map<string, Treatment> => new Map();

/** Says what becomes of the regions with this tag, which is named as in a macro. */
export function treatTag(doc: Typesetter, tag: string, treatment: Treatment): void {
  doc.state(treatments).set(tag, treatment);
  const summary = treatment === 'fold' ? `\\isafold{${tag}}` : '';
  for (const name of ['isatag', 'endisatag', 'isadelim', 'endisadelim', 'isafold']) {
    doc.tex.defineOne(name + tag, constantMacro(name === 'isafold' ? doc.tex.tokens(summary) : []));
  }
}

/** The tokens up to the end of the region that has just begun. */
function readRegion(doc: Typesetter): Token[] {
  const tokens: Token[] = [];
  for (
    let token = doc.tex.input.next();
    token && token.node?.type !== 'tagEdge';
    token = doc.tex.input.next()
  )
    tokens.push(token);
  return tokens;
}

function hasLineBreak({ node }: Token): boolean {
  return node?.type === 'codeChunk' && (node.startsLine || plainText(node.children).includes('\n'));
}

/** Keeps, drops or folds tagged commands. */
export function isabelleTags(doc: Typesetter): void {
  const { tex, out } = doc;
  for (const treatment of ['keep', 'drop', 'fold'] as const) {
    tex.command(`isa${treatment}tag`, () => treatTag(doc, tex.stringArgument(), treatment));
  }
  for (const entry of commaList(`${STANDARD_TAGS},${doc.host.tags}`)) {
    const treatment = entry.startsWith('-') ? 'drop' : entry.startsWith('/') ? 'fold' : 'keep';
    treatTag(doc, macroName(entry.replace(/^[-+/]/, '')), treatment);
  }
  tex.macros({ isafold: '\\textlangle\\textit{#1}\\textrangle' });

  function fold(tag: string): void {
    const region = readRegion(doc);
    const summary = doc.line([control(`isafold${tag}`)]);
    if (isBlank(summary)) return;
    const node: Fold = { type: 'fold', children: [{ type: 'summary', children: summary }] };
    out.block(node);
    doc.typeset(region, () => doc.enter(node, 'blocks'), true);
  }

  doc.nodeHandlers.set('tagEdge', (node: Node) => {
    const { edge, tag: name } = node as TagEdge;
    const tag = macroName(name);
    const treatment = doc.state(treatments).get(tag) ?? 'keep';
    const hooks = edge === 'begin' ? ['isadelim', 'endisadelim', 'isatag'] : ['endisatag'];
    if (edge === 'end' || treatment === 'keep') {
      tex.input.push(hooks.filter((hook) => tex.isDefined(hook + tag)).map((hook) => control(hook + tag)));
    } else if (treatment === 'fold') fold(tag);
    else if (readRegion(doc).some(hasLineBreak)) out.droppedLineBreak = true;
  });
}
