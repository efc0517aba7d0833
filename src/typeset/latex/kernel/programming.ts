import { Stream } from '../../../base/tree/stream.js';
import { newSwitch } from '../../../read/tex/conditionals.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import { tokenize } from '../../../read/tex/lexer.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { POINT, readDimension } from '../../../read/tex/quantities.js';
import {
  braced,
  characters,
  control,
  detokenize,
  isCharacter,
  splitTokens,
  type Token,
} from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { addToCommand } from './hooks.js';

/** Helpers whose arguments are delimited, which `tex.macros` cannot say. */
const DEFINITIONS = String.raw`\def\@car#1#2\@nil{#1}\def\@cdr#1#2\@nil{#2}\def\@nnil{\@nil}%
\def\strip@prefix#1>{}\def\@onelevel@sanitize#1{\edef#1{\expandafter\strip@prefix\meaning#1}}%
\def\zap@space#1 #2{#1\ifx#2\@empty\else\expandafter\zap@space\fi#2}%
\def\@expandtwoargs#1#2#3{\edef\reserved@a{\noexpand#1{#2}{#3}}\reserved@a}%
\def\@whilenum#1\do#2{\ifnum#1\relax\expandafter\@firstofone\else\expandafter\@gobble\fi{#2\@whilenum#1\do{#2}}}%
\def\@whiledim#1\do#2{\ifdim#1\relax\expandafter\@firstofone\else\expandafter\@gobble\fi{#2\@whiledim#1\do{#2}}}%
\def\loop#1\repeat{\def\iterate{#1\relax\expandafter\iterate\fi}\iterate\let\iterate\relax}\let\repeat\fi
\def\dospecials{\do\ \do\\\do\{\do\}\do\$\do\&\do\#\do\^\do\_\do\%\do\~}`;

/** Loops and list processing. */
export function programming(doc: Typesetter): void {
  const { tex } = doc;
  tex.input.within(tex.tokens(DEFINITIONS), () => doc.run());

  /** Reads `\name:=list\do{body}`. */
  function forEach(token: Token, itemsOf: (list: Token[]) => Token[][]): void {
    const name = control(readDefinedName(tex) ?? '');
    const list = tex.delimited([control('do')]);
    const items = itemsOf(list.slice(list.findIndex((part) => isCharacter(part, '=')) + 1));
    const body = tex.argument();
    tex.spend(token, items.length * (body.length + 5));
    tex.input.push(items.flatMap((item) => [control('def'), name, ...braced(item), ...body]));
  }
  tex.command('@for', (token) =>
    forEach(token, (list) => {
      const expanded = tex.expandFully(list);
      return expanded.length > 0 ? splitTokens(expanded, (part) => isCharacter(part, ',')) : [];
    }),
  );
  tex.command('@tfor', (token) =>
    forEach(token, (list) =>
      tex.input.within(list, () => {
        const items: Token[][] = [];
        for (let next = tex.nextSolid(); next; next = tex.nextSolid()) {
          tex.input.back(next);
          items.push(tex.argument());
        }
        return items;
      }),
    ),
  );

  tex.command('g@addto@macro', (token) => {
    const name = readDefinedName(tex) ?? '';
    const meaning = tex.meaning(name);
    const addition = tex.argument();
    const macro = meaning.kind === 'macro' ? meaning : constantMacro([]);
    tex.spend(token, macro.body.length);
    if (meaning.kind === 'command') addToCommand(doc, name, 'after', addition);
    else tex.assign(name, { ...macro, body: [...macro.body, ...addition] }, true);
  });
  newSwitch(tex, 'in@');
  tex.command('in@', () => {
    const [part, whole] = [detokenize(tex.argument()), detokenize(tex.argument())];
    tex.input.back(control(`in@${whole.includes(part)}`));
  });
  tex.expandable('strip@pt', () =>
    tex.input.push(characters(String(Number((readDimension(tex) / POINT).toFixed(5))))),
  );
  tex.final('scantokens', () => {
    const at = tex.at();
    tex.input.back(tex.nextExpandedSolid());
    return tokenize(new Stream(at).write(detokenize(tex.argument()), at), tex.catcodes.value);
  });
}
