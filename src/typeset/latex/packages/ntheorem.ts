import { substituted } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { control, isControl, type Token } from '../../../read/tex/tokens.js';
import {
  defineTheorem,
  type HeadParts,
  PLAIN_HEAD,
  type TheoremHead,
  theoremStyles,
} from '../kernel/theorems.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { amsthm, filledHead, isItalic } from './amsthm.js';

type Arrangement = Pick<TheoremHead, 'layout' | 'endsLine'>;

/** The head of each style, without a note and with one. Each also has a form with a break after it. */
const HEADS: Readonly<Record<string, readonly [plain: string, noted: string]>> = {
  plain: ['#1\\ #2', '#1\\ #2\\ (#3)'],
  change: ['#2\\ #1', '#2\\ #1\\ (#3)'],
  margin: ['#2\\ #1', '#2\\ #1\\ (#3)'],
  nonumberplain: ['#1', '#1\\ (#3)'],
  empty: ['', '#3'],
};

/** The titles that the option `standard` declares, each as an environment with a capital and without. */
const STANDARD = {
  italic: 'Theorem Satz Proposition Lemma Korollar Corollary',
  upright: 'Example Beispiel Bemerkung Anmerkung Remark Definition',
  proofs: 'Proof Beweis',
};

function layoutOf(plain: readonly Token[], noted: readonly Token[]): (parts: HeadParts) => Token[] {
  return (parts) => {
    const template = parts.note.length > 0 ? noted : plain;
    const words = filledHead(template, parts);
    // Without a number, the blank that would stand before it goes too.
    return parts.number.length === 0 && words.at(-1)?.text === ' ' ? words.slice(0, -1) : words;
  };
}

/** Reads the template of an author's style: an `\item` whose label is the head, with each `#` doubled. */
function readTemplate({ tex }: Typesetter): Token[] {
  const template = substituted(tex.argument(), []);
  const label = template.slice(template.findIndex((token) => isControl(token, 'item')) + 1);
  return tex.input.within(label, () => tex.optional()) ?? label;
}

function declareStandard(doc: Typesetter, hasMarks: boolean): void {
  const { tex } = doc;
  for (const [group, titles] of Object.entries(STANDARD)) {
    const isProof = group === 'proofs';
    const head = isProof ? { ...PLAIN_HEAD, font: [control('scshape')] } : PLAIN_HEAD;
    const endMark = hasMarks ? tex.tokens(isProof ? '■' : '□') : undefined;
    for (const title of titles.split(' ')) {
      for (const name of [title, title.toLowerCase()]) {
        doc.counters.create(name);
        const counter = isProof ? undefined : name;
        defineTheorem(doc, name, {
          title: tex.tokens(title),
          counter,
          italic: group === 'italic',
          head,
          endMark,
        });
      }
    }
  }
}

/** The packages theorem and ntheorem, which set each part of a style with a command. */
export function theorem(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const styles = doc.state(theoremStyles);
  const hasMarks = options.includes('thmmarks');
  if (options.includes('amsthm')) amsthm(doc);
  const changeHead = (change: Partial<TheoremHead>): void => {
    styles.current = { ...styles.current, head: { ...(styles.current.head ?? PLAIN_HEAD), ...change } };
  };

  const arrangements = new Map<string, Arrangement>();
  for (const [name, [plain, noted]] of Object.entries(HEADS)) {
    const layout = layoutOf(tex.tokens(plain), tex.tokens(noted));
    arrangements.set(name, { layout, endsLine: false });
    arrangements.set(`${name.replace('plain', '')}break`, { layout, endsLine: true });
  }
  tex.command('theoremstyle', () => {
    const name = tex.stringArgument();
    const whole = options.includes('amsthm') ? styles.known.get(name) : undefined;
    const arrangement = arrangements.get(name);
    if (whole) styles.current = whole;
    else if (arrangement) changeHead(arrangement);
    else doc.diagnostics.unsupported('option', `The theorem style ${name} is not known`, tex.at());
  });
  tex.command('newtheoremstyle renewtheoremstyle', () => {
    const name = tex.stringArgument();
    arrangements.set(name, { layout: layoutOf(readTemplate(doc), readTemplate(doc)), endsLine: false });
  });

  tex.command('theorembodyfont', () => {
    styles.current = { ...styles.current, italic: isItalic(tex.argument()) };
  });
  tex.command('theoremheaderfont', () => changeHead({ font: tex.argument() }));
  tex.command('theoremseparator', () => changeHead({ punctuation: tex.argument() }));
  tex.command('theoremsymbol', () => {
    const endMark = tex.argument();
    if (hasMarks) styles.current = { ...styles.current, endMark };
  });

  tex.command('theoremnumbering', () => {
    styles.numbering = tex.stringArgument();
  });
  tex.define('renewtheorem newframedtheorem newshadedtheorem', tex.meaning('newtheorem'));
  tex.macros({ 'theorem@headerfont': '', 'theorem@separator': '' });
  newRegisters(tex, 'glue', 'theorempreskipamount theorempostskipamount theoremindent');
  paperOnly(tex, { names: 'theorempreskip theorempostskip', takes: ['required'] });
  if (options.includes('standard')) declareStandard(doc, hasMarks);
}
