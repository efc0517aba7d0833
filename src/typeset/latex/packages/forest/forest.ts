import { characters, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import type { Package } from '../../declarations.js';
import { keyValueList } from '../../key-values.js';

import { paperOnly, reportProse } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { readPicture } from '../tikz/read.js';
import { drawTree } from './draw.js';
import { parseForest } from './parse.js';
import { ForestReader } from './read.js';

function setup(doc: Typesetter): void {
  const { tex } = doc;
  const reader = new ForestReader(doc);
  let defaultPreamble: Token[] = [];

  function place(tokens: readonly Token[]): void {
    const at = doc.groups.find('environment', 'forest')?.at ?? tex.at();
    const { preamble, root, afterthoughts } = parseForest(tex, tokens);
    if (afterthoughts.length > 0) {
      doc.diagnostics.unsupported('picture', 'TikZ code within a forest is not drawn', at);
      reportProse(tex, 'begin{forest}', afterthoughts);
    }
    if (!root) return;
    const keys = reader.styles.read(compose(tex, defaultPreamble, ',', preamble));
    doc.out.embed(drawTree(...reader.read(root, [], keys), at));
  }

  doc.environment('forest', (name) => place(readPicture(doc, name)));
  tex.command('Forest', () => {
    tex.star();
    place(tex.argument());
  });
  tex.command('forestset', () => {
    for (const [key, value] of keyValueList(tex, tex.argument())) {
      if (key === 'default preamble') defaultPreamble = value;
      else reader.styles.read(compose(tex, characters(key), '={', value, '}'));
    }
  });
  paperOnly(tex, { names: 'useforestlibrary forestapplylibrarydefaults', takes: ['star', 'required'] });
  readNext(tex, '\\RequirePackage{tikz,etoolbox,environ}');
}

/** The engine that draws TikZ pictures lacks this package, so its trees are laid out here. */
export const forest: Package = {
  setup,
  options: { honoured: 'edges, linguistics', paper: 'external, compat' },
};
