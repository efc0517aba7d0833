import { oneLine } from '../../../base/tree/walk.js';
import { substituted } from '../../../read/tex/meaning.js';
import { braced, isControl, type Token, trimTokens } from '../../../read/tex/tokens.js';
import { openDivision } from '../kernel/displays.js';
import { type HeadParts, type TheoremStyle, theoremStyles } from '../kernel/theorems.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

export const isItalic = (font: readonly Token[]): boolean =>
  font.some((token) => ['it', 'itshape', 'sl', 'slshape', 'em'].some((name) => isControl(token, name)));

/** The head that a template gives, in which `#1` is the title, `#2` the number and `#3` the note. */
export function filledHead(template: readonly Token[], { title, number, note }: HeadParts): Token[] {
  return substituted(template, [title, number, note]);
}

/** Lays a head out by a template whose `\thmname`, `\thmnumber` and `\thmnote` show only with their part. */
function headLayout({ tex }: Typesetter, template: readonly Token[]): (parts: HeadParts) => Token[] {
  const shownIf = (name: string, part: readonly Token[]): Token[] =>
    tex.tokens(`\\let\\${name}\\${part.length > 0 ? '@firstofone' : '@gobble'}`);
  return (parts) => [
    ...shownIf('thmname', parts.title),
    ...shownIf('thmnumber', parts.number),
    ...shownIf('thmnote', parts.note),
    ...filledHead(template, parts),
  ];
}

export function amsthm(doc: Typesetter): void {
  const { tex } = doc;
  const styles = doc.state(theoremStyles);
  const noteFont = tex.tokens('\\normalfont');
  const style = (italic: boolean, font: string): TheoremStyle => ({
    italic,
    head: { font: tex.tokens(font), noteFont, punctuation: tex.tokens('.') },
  });
  styles.current = style(true, '\\bfseries');
  styles.known.set('plain', styles.current);
  styles.known.set('definition', style(false, '\\bfseries')).set('remark', style(false, '\\itshape'));
  tex.command('newtheoremstyle', () => {
    const name = tex.stringArgument();
    dropArguments(tex, 'newtheoremstyle', ['required', 'required']);
    const [body, , font, punctuation] = [tex.argument(), tex.argument(), tex.argument(), tex.argument()];
    const endsLine = tex.argument().some((token) => isControl(token, 'newline'));
    const template = trimTokens(tex.argument());
    const layout = template.length > 0 ? headLayout(doc, template) : undefined;
    styles.known.set(name, {
      italic: isItalic(body),
      head: { font, noteFont, punctuation, endsLine, layout },
    });
  });
  tex.command('swapnumbers', () => {
    styles.numberFirst = !styles.numberFirst;
  });
  proofs(doc);
}

/** The environment `proof`, and the commands from which authors build their own. */
export function proofs(doc: Typesetter): void {
  const { tex, out } = doc;
  /** The end mark of each open proof. It is empty once `\qedhere` has placed it. */
  const marks: Token[][] = [];

  doc.environment(
    'proof',
    () => {
      const name = tex.optional() ?? tex.tokens('\\proofname');
      doc.resetText();
      openDivision(doc, 'proof');
      marks.push(tex.tokens('\\qed'));
      const head = braced([...tex.tokens('\\itshape'), ...name, ...tex.tokens('\\@addpunct.')]);
      tex.input.push([...head, ...tex.tokens('\\ \\ignorespaces')]);
    },
    () => doc.typeset(marks.pop() ?? []),
  );
  tex.command('@addpunct', () => {
    const mark = tex.argument();
    const before = oneLine(out.container.children.slice(-1));
    if (!/[.,:;!?][)\]’”]*$/.test(before)) tex.input.push(mark);
  });
  tex.command('pushQED', () => void marks.push(tex.argument()));
  tex.command('popQED', () => tex.input.push(marks.pop() ?? []));
  tex.command('qedhere', () => tex.input.push(marks.at(-1)?.splice(0) ?? []));
  tex.macros({
    proofname: 'Proof',
    qed: '\\ifmmode\\quad\\else\\leavevmode\\hfill\\fi\\mbox{\\qedsymbol}',
    qedsymbol: '\\openbox',
    openbox: '□',
  });
}
