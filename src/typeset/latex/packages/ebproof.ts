import type { Inference } from '../../../base/tree/nodes.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { braced, Cat, isControl, nodeToken, splitTokens, type Token } from '../../../read/tex/tokens.js';
import { compose } from '../compose.js';
import { KeyStyles } from '../key-styles.js';
import type { Typesetter } from '../typesetter.js';
import { ProofStack } from './proof-stack.js';

type Settings = ReadonlyMap<string, Token[]>;

const LINES: Readonly<Record<string, Inference['line']>> = {
  simple: 'single',
  double: 'double',
  dashed: 'dashed',
  'no rule': 'none',
};

const KEYS = {
  owner: 'the package ebproof',
  honoured: `rule style=simple, rule style=double, rule style=dashed, rule style=no rule, proof style=upwards,
    proof style=downwards, template, left template, right template, left label, right label, left label template,
    right label template`,
  paper: `center, separation, rule margin, rule thickness, rule separation, rule dash length, rule dash space, rule code,
    label separation, label axis`,
};

const DEFAULTS = String.raw`template=$\inserttext$, left template=$\inserttext\mathrel{}$,
  right template=$\mathrel{}\inserttext$, left label template=\inserttext, right label template=\inserttext`;

/** The text within the template of that name. */
function templated(settings: Settings, template: string, text: readonly Token[]): Token[] {
  const parts = settings.get(template) ?? [];
  return braced(parts.flatMap((token) => (isControl(token, 'inserttext') ? text : token)));
}

/** An `&` parts a sequent into two sides, each with its own template. */
function sequent(settings: Settings, text: readonly Token[]): Token[] {
  const [left = [], right] = splitTokens(text, (token) => token.cat === Cat.Alignment);
  if (!right) return templated(settings, 'template', text);
  return [...templated(settings, 'left template', left), ...templated(settings, 'right template', right)];
}

function label(settings: Settings, side: 'left' | 'right'): Token[] | undefined {
  const text = settings.get(`${side} label`);
  return text?.length ? templated(settings, `${side} label template`, text) : undefined;
}

export function ebproof(doc: Typesetter): void {
  const { tex } = doc;
  const styles = new KeyStyles(tex, KEYS);
  const settings = doc.scoped<Settings>(new Map(styles.read(tex.tokens(DEFAULTS))));
  const settingsWith = (keys: readonly Token[] | undefined): Map<string, Token[]> =>
    new Map([...settings.value, ...styles.read(keys)]);
  const openTree = doc.scoped<ProofStack | undefined>(undefined);

  function infer(stack: ProofStack): void {
    const own = settingsWith(tex.optional());
    const premises = numberIn(tex, tex.argument());
    const name = tex.optional();
    if (name) own.set('right label', name);
    stack.infer({
      premises,
      conclusion: sequent(own, tex.argument()),
      line: LINES[tex.string(own.get('rule style') ?? [])] ?? 'single',
      left: label(own, 'left'),
      right: label(own, 'right'),
    });
  }

  function ellipsis(stack: ProofStack): void {
    const [right, text] = [tex.argument(), tex.argument()];
    stack.infer({ premises: 1, conclusion: sequent(settings.value, text), line: 'dots', right });
  }

  function delims(stack: ProofStack): void {
    const [left, right] = [tex.argument(), tex.argument()];
    stack.rewrite((content) => compose(tex, '$', left, content.map(nodeToken), right, '$'));
  }

  /** The code places the subproof with `\box\treebox`. */
  function rewrite(stack: ProofStack): void {
    const code = tex.argument();
    stack.rewrite((content) =>
      code.flatMap((token, index) => {
        if (isControl(code[index + 1], 'treebox')) return [];
        return isControl(token, 'treebox') ? content.map(nodeToken) : token;
      }),
    );
  }

  /** These have a meaning only within a tree. Those with a capital are their earlier names. */
  const statements: Record<string, (stack: ProofStack) => void> = {
    'hypo Hypo': (stack) => stack.assume(sequent(settingsWith(tex.optional()), tex.argument())),
    'infer Infer': infer,
    'ellipsis Ellipsis': ellipsis,
    'delims Delims': delims,
    rewrite,
    set: () => {
      settings.value = settingsWith(tex.argument());
    },
  };

  function beginTree(): void {
    const stack = new ProofStack(doc);
    openTree.value = stack;
    settings.value = settingsWith(tex.optional());
    for (const [names, run] of Object.entries(statements)) {
      for (const statement of names.split(' ')) {
        // A document may have a macro of the same name for its formulas, such as \set, and that one stays.
        if (statement !== 'set' || !tex.isDefined(statement))
          tex.assign(statement, { kind: 'command', run: () => run(stack) }, false);
        tex.assign(`ebproof${statement}`, { kind: 'command', run: () => run(stack) }, false);
      }
    }
  }

  function endTree(isDisplayed: boolean): void {
    const isRootAtTop = tex.string(settings.value.get('proof style') ?? []) === 'downwards';
    openTree.value?.display({ isRootAtTop, isDisplayed });
  }

  doc.environment('prooftree', beginTree, () => endTree(false));
  doc.environment('prooftree*', beginTree, () => endTree(true));
  tex.command('ebproofset', () => {
    settings.value = settingsWith(tex.argument());
  });
  tex.command('ebproofnewstyle', () => styles.define(tex.stringArgument(), tex.argument()));
  tex.command('ebproofnewrulestyle', () =>
    styles.define(`rule style=${tex.stringArgument()}`, tex.argument()),
  );
  for (const name of Object.keys(LINES)) styles.define(name, tex.tokens(`rule style=${name}`));
}
