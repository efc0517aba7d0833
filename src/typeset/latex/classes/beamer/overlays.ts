import { readDefinedName } from '../../../../read/tex/definitions.js';
import type { Expander } from '../../../../read/tex/expander.js';
import { simpleMacro, substituted } from '../../../../read/tex/meaning.js';
import { Cat, detokenize, isControl, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { extendCommand } from '../../extend-command.js';
import type { Typesetter } from '../../typesetter.js';

/** On how many of a frame's slides something appears. The site shows what appears on any. */
export type Presence = 'all' | 'some' | 'none';

/** Which version the class makes: `beamer`, `handout` or `trans`. */
export const presentationMode = (): { name: string } => ({ name: 'beamer' });

const MODE = /^(all|presentation|beamer|handout|trans|second|article)(?::(.*))?$/;

/** Reads `<2-| handout:0>`, if that comes next. */
export function readOverlay(tex: Expander): Token[] | undefined {
  return tex.optional('<', '>');
}

export function presenceOf(doc: Typesetter, overlay: readonly Token[] | undefined): Presence {
  if (!overlay) return 'all';
  const mode = doc.state(presentationMode).name;
  const parts = detokenize(overlay)
    .replace(/\s/g, '')
    .split('|')
    .filter((part) => !part.includes('@'))
    .map((part) => {
      const [, name = 'beamer', slides] = MODE.exec(part) ?? [part, undefined, part];
      return { applies: [mode, 'all', 'presentation'].includes(name), slides };
    });
  const own = parts.findLast(({ applies }) => applies);
  // A mode that is named without slides excludes the others. One with slides says nothing of them.
  if (!own) return parts.some(({ slides }) => slides === undefined) ? 'none' : 'all';
  if (own.slides === '0') return 'none';
  return own.slides === undefined || /^1?-$/.test(own.slides) ? 'all' : 'some';
}

/** What is typeset from here to the end of the present group is not shown. */
export function hideGroup(doc: Typesetter): void {
  doc.enter({ type: 'root', children: [] }, doc.out.mode);
}

/** Lets an environment or `\item` take an overlay before or after its optional argument. */
export function acceptOverlay(doc: Typesetter, name: string): void {
  const { tex } = doc;
  extendCommand(tex, name, (earlier) => {
    const [first, option, second] = [readOverlay(tex), tex.optional(), readOverlay(tex)];
    // `[<+->]` gives the overlay of a list's items, and may be followed by the list's own option.
    const own = option?.[0]?.text === '<' ? tex.optional() : option;
    if (presenceOf(doc, first ?? second) === 'none') {
      if (name !== 'item') hideGroup(doc);
      else
        doc.diagnostics.unsupported('overlay', 'An item that is on no slide is shown all the same', tex.at());
    }
    readNext(tex, [earlier], own ? bracketed(tex, own) : '\\relax');
  });
}

/** Their effect on some slides is their effect here. */
const OVERLAID_COMMANDS = `textbf textit textsl textrm textsf texttt textsc textup textmd textnormal emph color textcolor
  colorbox fcolorbox label includegraphics footnote bibitem section subsection subsubsection part appendix`;

/** `\newcommand<>` and `\newenvironment<>`, whose overlay is one more argument, written anywhere among the others. */
function overlaidDefinitions({ tex }: Typesetter): void {
  function readCommand(): (token: Token) => void {
    const count = Math.min(8, Number(tex.optionalString()) || 0);
    const [fallback, body] = [tex.optional(), tex.argument()];
    return (token) => {
      let overlay = readOverlay(tex);
      const values = Array.from({ length: count }, (_, index) => {
        const value = index === 0 && fallback ? (tex.optional() ?? fallback) : tex.argument();
        overlay ??= readOverlay(tex);
        return value;
      });
      const expansion = substituted(body, [...values, overlay ? compose(tex, '<', overlay, '>') : []]);
      tex.spend(token, expansion.length);
      tex.input.push(expansion);
    };
  }

  for (const definer of ['newcommand', 'renewcommand', 'newenvironment', 'renewenvironment']) {
    extendCommand(tex, definer, (earlier) => {
      if (!readOverlay(tex)) return tex.input.back(earlier);
      const isEnvironment = definer.endsWith('environment');
      const name = isEnvironment ? tex.stringArgument() : (readDefinedName(tex) ?? '');
      tex.assign(name, { kind: 'command', run: readCommand() });
      return isEnvironment ? tex.assign(`end${name}`, simpleMacro(tex.argument())) : undefined;
    });
  }
}

export function overlays(doc: Typesetter): void {
  const { tex } = doc;

  /** Reads the overlay, which may stand before or after the arguments. */
  function readOverlaid(count: number): [Presence, ...Token[][]] {
    const before = readOverlay(tex);
    const values = Array.from({ length: count }, () => tex.argument());
    return [presenceOf(doc, before ?? readOverlay(tex)), ...values];
  }

  tex.command('only uncover visible action', ({ text: command }) => {
    const [presence, text] = readOverlaid(1);
    if (presence === 'none') return;
    // Texts that take each other's place on the slides stand side by side here.
    const gap = presence === 'some' && command === 'only' && isControl(tex.peek(), 'only') ? ' ' : '';
    readNext(tex, command === 'only' ? text : compose(tex, '{', text, '}'), gap);
  });
  tex.command('invisible', () => {
    const [presence, text] = readOverlaid(1);
    if (presence !== 'all') readNext(tex, '{', text, '}');
  });
  tex.command('alt', () => {
    const [presence, on, off] = readOverlaid(2);
    if (presence === 'some') readNext(tex, '{', on, '} {', off, '}');
    else readNext(tex, presence === 'all' ? on : off);
  });
  tex.command('temporal', () => {
    const [presence, before, on, after] = readOverlaid(3);
    if (presence === 'all') readNext(tex, on);
    else readNext(tex, '{', before, '} {', on, '} {', after, '}');
  });
  tex.command('onslide', () => {
    if (!tex.star()) tex.accept('+');
    const presence = presenceOf(doc, readOverlay(tex));
    if (presence === 'none' && tex.peek()?.cat === Cat.BeginGroup) tex.argument();
  });
  tex.command('pause', () => tex.optional());
  tex.command('mode', () => {
    const isStarred = tex.star();
    const isShown = presenceOf(doc, readOverlay(tex)) !== 'none';
    tex.input.back(tex.nextSolid());
    if (tex.peek()?.cat === Cat.BeginGroup) {
      const text = tex.argument();
      if (isShown) tex.input.push(text);
    } else if (isStarred || !isShown)
      doc.diagnostics.unsupported('overlay', 'The text that this \\mode leaves out is shown', tex.at());
  });
  doc.environment('onlyenv uncoverenv visibleenv actionenv invisibleenv', (name) => {
    if (presenceOf(doc, readOverlay(tex)) === (name === 'invisibleenv' ? 'all' : 'none')) hideGroup(doc);
  });

  for (const name of OVERLAID_COMMANDS.split(/\s+/)) {
    extendCommand(tex, name, (earlier) => {
      if (presenceOf(doc, readOverlay(tex)) === 'none' && !/^(text|emph|color)/.test(name))
        doc.diagnostics.unsupported(
          'overlay',
          `A \\${name} that is on no slide is shown all the same`,
          tex.at(),
        );
      tex.input.back(earlier);
    });
  }
  for (const name of 'item itemize enumerate description quote quotation verse abstract proof'.split(' '))
    acceptOverlay(doc, name);
  overlaidDefinitions(doc);
  for (const name of ['\\', 'newline']) {
    extendCommand(tex, name, (earlier) => {
      // In a table, a row may start with this sign.
      if (doc.grid.value || tex.peek()?.text !== '<' || presenceOf(doc, readOverlay(tex)) !== 'none')
        tex.input.back(earlier);
      else tex.optional();
    });
  }
}
