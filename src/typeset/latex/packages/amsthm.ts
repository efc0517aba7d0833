import { newRegisters } from '../../../read/tex/registers.js';
import { braced, isControl, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import { openDivision } from '../kernel/displays.js';
import { defineTheorem, type TheoremStyle, theoremStyles } from '../kernel/theorems.js';
import type { Typesetter } from '../typesetter.js';

const isItalic = (font: readonly Token[]): boolean =>
  font.some((token) => ['it', 'itshape', 'sl', 'slshape', 'em'].some((name) => isControl(token, name)));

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
    skipArguments(tex, 'mm');
    const [body, , font, punctuation] = [tex.argument(), tex.argument(), tex.argument(), tex.argument()];
    skipArguments(tex, 'mm');
    styles.known.set(name, { italic: isItalic(body), head: { font, noteFont, punctuation } });
  });

  const proof = doc.scoped({ isClosed: false });
  doc.environment(
    'proof',
    () => {
      const name = tex.optional() ?? tex.tokens('\\proofname');
      const stop = /[.:!?]$/.test(tex.string(name)) ? [] : tex.tokens('.');
      doc.resetText();
      openDivision(doc, 'proof');
      proof.value = { isClosed: false };
      const head = braced([...tex.tokens('\\itshape'), ...name, ...stop]);
      tex.input.push([...head, ...tex.tokens('\\ \\ignorespaces')]);
    },
    () => void (proof.value.isClosed || doc.typeset(tex.tokens('\\qed'))),
  );
  tex.command('qedhere', () => {
    proof.value.isClosed = true;
    tex.input.push(tex.tokens('\\qed'));
  });
  tex.macros({
    proofname: 'Proof',
    qed: '\\ifmmode\\quad\\else\\leavevmode\\hfill\\fi\\mbox{\\qedsymbol}',
    qedsymbol: '\\openbox',
    openbox: '□',
  });
  ignore(tex, { '': 'swapnumbers popQED', m: 'pushQED' });
}

/** What ntheorem's option `standard` declares, and whether it is in italics. */
const STANDARD_THEOREMS = {
  Theorem: true,
  Lemma: true,
  Proposition: true,
  Corollary: true,
  Definition: false,
  Example: false,
  Remark: false,
};

/** The packages theorem and ntheorem, which set each part of a style with a command. */
export function theorem(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const styles = doc.state(theoremStyles);
  const changeHead = (part: 'font' | 'punctuation') => (): void => {
    const head = styles.current.head ?? { font: tex.tokens('\\bfseries'), noteFont: [], punctuation: [] };
    styles.current = { ...styles.current, head: { ...head, [part]: tex.argument() } };
  };
  tex.command('theorembodyfont', () => {
    styles.current = { ...styles.current, italic: isItalic(tex.argument()) };
  });
  tex.command('theoremheaderfont', changeHead('font'));
  tex.command('theoremseparator', changeHead('punctuation'));
  tex.define('renewtheorem', tex.meaning('newtheorem'));
  newRegisters(tex, 'glue', 'theorempreskipamount theorempostskipamount theoremindent');
  ignore(tex, { m: 'theoremstyle theoremsymbol theorempreskip theorempostskip' });
  if (options.includes('amsthm')) amsthm(doc);
  if (!options.includes('standard')) return;
  amsthm(doc);
  styles.current = { italic: true };
  for (const [title, italic] of Object.entries(STANDARD_THEOREMS)) {
    const name = title.toLowerCase();
    doc.counters.create(name);
    defineTheorem(doc, name, { title: tex.tokens(title), counter: name, italic });
  }
}
