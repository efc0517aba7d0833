import { withCapital } from '../../../base/source/capital.js';
import type { Inference } from '../../../base/tree/nodes.js';
import { Cat, type Token } from '../../../read/tex/tokens.js';
import { compose } from '../compose.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { ProofStack } from './proof-stack.js';

/** The commands that add a sequent, with their short names, by the number of their premises. */
const STEPS = [
  ['Axiom', 'AX'],
  ['UnaryInf', 'UI'],
  ['BinaryInf', 'BI'],
  ['TrinaryInf', 'TI'],
  ['QuaternaryInf', 'QI'],
  ['QuinaryInf', 'QuI'],
] as const;

const DOLLAR: Token = { cat: Cat.MathShift, text: '$' };

interface Look {
  strokes: 'single' | 'double' | 'none';
  pattern: 'solid' | 'dotted' | 'dashed';
  isRootAtTop: boolean;
}

/** Each holds for the next inference or tree, and with `always` before its name for all that follow. */
const LOOKS: Readonly<Record<string, Partial<Look>>> = {
  singleLine: { strokes: 'single' },
  doubleLine: { strokes: 'double' },
  noLine: { strokes: 'none' },
  solidLine: { pattern: 'solid' },
  dottedLine: { pattern: 'dotted' },
  dashedLine: { pattern: 'dashed' },
  rootAtTop: { isRootAtTop: true },
  rootAtBottom: { isRootAtTop: false },
};

function lineOf({ strokes, pattern }: Look): Inference['line'] {
  return strokes === 'single' && pattern !== 'solid' ? pattern : strokes;
}

export function bussproofs(doc: Typesetter): void {
  const { tex } = doc;
  const stack = new ProofStack(doc);
  const usual: Look = { strokes: 'single', pattern: 'solid', isRootAtTop: false };
  const next = { ...usual };
  let labels: { left?: Token[]; right?: Token[] } = {};

  function addStep(premises: number, conclusion: Token[]): void {
    if (premises === 0) {
      stack.assume(conclusion);
      return;
    }
    const step = { premises, conclusion, line: lineOf(next), ...labels };
    // A label may hold an inference, which must not take that same label.
    Object.assign(next, { strokes: usual.strokes, pattern: usual.pattern });
    labels = {};
    stack.infer(step);
  }

  function readSequent(): Token[] {
    return tex.accept('$') ? compose(tex, '$', tex.delimited([DOLLAR]), '$') : tex.argument();
  }

  function display(isDisplayed: boolean): void {
    stack.display({ isRootAtTop: next.isRootAtTop, isDisplayed });
    next.isRootAtTop = usual.isRootAtTop;
  }

  for (const [premises, [name]] of STEPS.entries()) {
    tex.command(name, () => addStep(premises, readSequent()));
    tex.command(`${name}C`, () => addStep(premises, tex.argument()));
  }
  tex.command('LeftLabel RightLabel', ({ text: command }) => {
    labels[command === 'LeftLabel' ? 'left' : 'right'] = tex.argument();
  });
  for (const [name, look] of Object.entries(LOOKS)) {
    tex.command(name, () => Object.assign(next, look));
    tex.command(`always${withCapital(name)}`, () => {
      Object.assign(next, look);
      Object.assign(usual, look);
    });
  }
  tex.command('DisplayProof', () => display(false));
  doc.environment(
    'prooftree',
    () => doc.out.endParagraph(),
    () => display(true),
  );
  doc.atEnd.push(() => {
    const at = stack.waitingSince;
    if (at) doc.diagnostics.warn('proof-tree', 'This proof tree is never shown', at, 'Add \\DisplayProof');
  });

  tex.command('EnableBpAbbreviations', () => {
    const abbreviate = (short: string, name: string): void => tex.assign(short, tex.meaning(name));
    for (const [name, short] of STEPS) {
      abbreviate(short, name);
      abbreviate(`${short}C`, `${name}C`);
    }
    abbreviate('LL', 'LeftLabel');
    abbreviate('RL', 'RightLabel');
    abbreviate('DP', 'DisplayProof');
  });
  // Authors redefine these, to put a sign between the sides of a sequent and to change the spacing.
  const settings = 'fCenter ScoreOverhang extraVskip labelSpacing defaultHypSeparation proofSkipAmount'.split(
    ' ',
  );
  for (const name of settings) tex.macros({ [name]: '' });
  paperOnly(
    tex,
    { names: 'centerAlignProof bottomAlignProof normalAlignProof' },
    { names: 'kernHyps insertBetweenHyps', takes: ['required'] },
  );
}
