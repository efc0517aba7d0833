import type { Excerpt } from '../../../base/source/source-file.js';
import type { Node } from '../../../base/tree/nodes.js';
import { Stream } from '../../../base/tree/stream.js';
import { oneLine, plainText, text } from '../../../base/tree/walk.js';
import { parseLatexRails } from '../../../read/rail/parse-latex.js';
import { tokenize } from '../../../read/tex/lexer.js';
import { detokenize, type Token } from '../../../read/tex/tokens.js';
import { rawEnvironment } from '../kernel/verbatim.js';
import { commaList } from '../key-values.js';
import { lenientLine } from '../lenient-line.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const STANDARD_ALIASES = {
  percent: '\\%',
  ppercent: '\\%\\%',
  underscore: '\\_',
  lbrace: '\\{',
  rbrace: '\\}',
  atsign: '@',
};

/** A syntax category, which links to where the manual defines it. */
function category(name: Excerpt, children: Node[]): Node {
  return {
    type: 'entity',
    kind: 'syntax',
    logic: '',
    name: name.text,
    role: 'mention',
    at: name.at,
    children,
  };
}

/** The packages rail and railsetup: syntax diagrams as manuals wrote them until 2011. Fonts and sizes are the site's. */
export function rail(doc: Typesetter): void {
  const { tex } = doc;
  if (tex.isDefined('railalias')) return;
  const terminals = new Set<string>();
  const aliases = new Map<string, Token[]>(
    Object.entries(STANDARD_ALIASES).map(([name, source]) => [name, tex.tokens(source)]),
  );

  function literally(tokens: readonly Token[]): Node[] {
    return lenientLine(doc, [...tex.tokens('\\ttfamily'), ...tokens]);
  }

  function identifier(name: Excerpt): Node[] {
    const alias = aliases.get(name.text);
    const shown = alias ? literally(alias) : [text(name.text)];
    // Aliases spell the names that the rail language cannot, such as `thm_def` or `::`.
    return /^[a-z]\w*$/i.test(oneLine(shown)) ? [category({ ...name, text: oneLine(shown) }, shown)] : shown;
  }

  tex.command('railterm', () => {
    for (const name of commaList(detokenize(tex.argument()))) terminals.add(name);
  });
  tex.command('railalias railtoken', ({ text: command }) => {
    const name = detokenize(tex.argument());
    aliases.set(name, tex.argument());
    if (command === 'railtoken') terminals.add(name);
  });
  doc.environment('rail', () => {
    const { nodes, at } = rawEnvironment(doc);
    const rules = parseLatexRails(
      { text: plainText(nodes), at },
      {
        diagnostics: doc.diagnostics,
        isTerminal: (name) => terminals.has(name),
        identifier,
        tex: (content) => literally(tokenize(Stream.of(content), tex.catcodes.value)),
      },
    );
    for (const rule of rules) doc.out.block(rule);
  });

  tex.command('railnonterm railqtok railtok', () => {
    const at = tex.at();
    const name = doc.plain(tex.argument());
    doc.out.inline(
      category({ text: name, at }, [{ type: 'code', variant: 'italic', children: [text(name)] }]),
    );
  });
  tex.macros({ railtterm: '\\texttt{#1}' });
  paperOnly(tex, {
    names:
      'railtermfont railnontermfont railnamefont railannotatefont railindexfont railtokenfont railparam railoptions',
    takes: ['required'],
  });
}
