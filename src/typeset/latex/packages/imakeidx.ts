import type { Token } from '../../../read/tex/tokens.js';
import { declaredKeys, type Package } from '../declarations.js';
import { indexNamed, printIndex } from '../kernel/index-entries.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const KEYS = {
  owner: '\\makeindex',
  honoured: 'name, title',
  paper: 'program, options, noautomatic, intoc, columns, columnsep, columnseprule',
};

function setup(doc: Typesetter): void {
  const { tex } = doc;
  /** It is for the next index that is printed. */
  let prologue: Token[] = [];

  tex.command('makeindex', () => {
    const keys = declaredKeys(tex, tex.optional(), KEYS);
    const index = indexNamed(doc, tex.string(keys.get('name') ?? []));
    const title = keys.get('title');
    if (title) index.title = doc.plain(title);
  });
  tex.command('indexprologue', () => {
    tex.optional();
    prologue = tex.argument();
  });
  tex.command('printindex', () => {
    printIndex(doc, tex.optionalString() ?? '').prologue = doc.line(prologue);
    prologue = [];
  });
  paperOnly(
    tex,
    {
      names: 'indexsetup',
      takes: ['required'],
      keys: { paper: 'level, toclevel, noclearpage, firstpagestyle, headers, othercode' },
    },
    { names: 'splitindexoptions', takes: ['required'] },
  );
}

/** Each index is a page of the site. */
export const imakeidx: Package = {
  setup,
  options: {
    paper: 'makeindex, xindy, texindy, truexindy, noautomatic, nonewpage, quiet, original, splitindex',
  },
};
