import { text } from '../../../base/tree/walk.js';
import { newRegisters } from '../../../read/tex/registers.js';
import {
  activeName,
  Cat,
  detokenize,
  isCharacter,
  isControl,
  nodeToken,
  type Token,
} from '../../../read/tex/tokens.js';
import { compose, readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { ordinaryInText } from '../digest.js';
import { openDivision } from '../kernel/displays.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** By the character that opens a shortcut: the one that closes it, and the command that it stands for. */
const SHORTCUTS: Readonly<Record<string, { closer: string; command: string }>> = {
  '<': { closer: '>', command: '\\synt' },
  '`': { closer: "'", command: '\\lit' },
  '"': { closer: '"', command: '\\lit*' },
};

/** What has just been opened, up to its closer. It is taken literally, but a backslash quotes the next character. */
function readShortcut({ tex }: Typesetter, closer: string): Token[] {
  const { lexer } = tex.input;
  const written = lexer?.lookingAt(new RegExp(String.raw`(?:\\.|[^\\${closer}\uFFFC])*${closer}`, 'y'));
  if (written) lexer?.skip(written.length);
  const tokens = written
    ? []
    : tex.input.takeUntil((token) => (isCharacter(token, closer) ? 'last' : undefined));
  if (!tokens)
    tex.diagnostics.warn('runaway-argument', `The ${closer} that should end this never comes`, tex.at());
  const source = (written ?? detokenize(tokens ?? [])).slice(0, -1);
  return [nodeToken(text(source.replace(/\\([^A-Za-z])/g, '$1')))];
}

/** Makes `<name>`, `` `literal' `` and `"literal"` work until the present group ends. */
function useShortcuts(doc: Typesetter): void {
  const { tex } = doc;
  for (const [opener, { closer, command }] of Object.entries(SHORTCUTS)) {
    const run = (): void => {
      if (doc.inMath) tex.input.back({ cat: Cat.Other, text: opener });
      else readNext(tex, command, '{', readShortcut(doc, closer), '}');
    };
    tex.setCatcodes(opener, Cat.Active);
    tex.assign(activeName(opener), { kind: 'command', run }, false);
  }
}

/** Each production is a paragraph. `\alt` begins a line, with a bar below the production's sign. */
function beginGrammar(doc: Typesetter): void {
  const { tex, out } = doc;
  openDivision(doc, 'grammar');
  useShortcuts(doc);
  const assign = (name: string, run: () => void): void => tex.assign(name, { kind: 'command', run }, false);
  assign('alt', () => readNext(tex, '\\newline\\textbar\\ \\ignorespaces'));
  assign('syntax@production', () => {
    const name = readShortcut(doc, '>');
    tex.input.back(tex.nextSolid());
    const sign = tex.input.takeUntil((token) =>
      token.cat === Cat.Space || isControl(token, 'par') ? 'last' : undefined,
    );
    readNext(tex, '\\grammarlabel{', name, '}{', sign?.slice(0, -1), '}', sign?.slice(-1));
  });
  const nonterminal = tex.meaning(activeName('<'));
  tex.assign('syntax@nonterminal', nonterminal, false);
  assign(activeName('<'), () =>
    tex.input.push(compose(tex, out.isVertical ? '\\syntax@production' : '\\syntax@nonterminal')),
  );
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  if (!options.includes('nounderscore')) doc.state(ordinaryInText).add('_');
  doc.environment('grammar', () => beginGrammar(doc));
  tex.command('syntax', () => doc.withArgument(() => useShortcuts(doc)));
  tex.command('synshorts', () => useShortcuts(doc));
  tex.command('synshortsoff', () => tex.setCatcodes(Object.keys(SHORTCUTS).join(''), Cat.Other));
  tex.command('lit', () => {
    const kind = tex.star() ? 'ulit' : 'lit';
    readNext(tex, `\\mbox{\\${kind}left{`, tex.argument(), `}\\${kind}right}`);
  });
  tex.macros({
    synt: '\\mbox{\\syntleft{#1}\\syntright}',
    syntleft: '\\normalfont⟨\\itshape',
    syntright: '\\upshape⟩',
    ulitleft: '\\normalfont\\ttfamily',
    ulitright: '',
    litleft: '‘\\begingroup\\ulitleft',
    litright: '\\ulitright\\endgroup’',
    grammarlabel: '\\synt{#1} #2',
  });
  newRegisters(tex, 'glue', 'grammarindent grammarparsep');
  paperOnly(tex, { names: 'ttthinspace ttthickspace' });
}

/** The package syntax, without its diagrams. */
export const syntax: Package = { setup, options: { honoured: 'nounderscore', paper: 'rounded, square' } };
