import { type Excerpt, slice } from '../../base/source/source-file.js';
import { type TermToken, termTokens, topLevel } from './term-tokens.js';

const EQUALITY = /^(==?|\\<(equiv|longleftrightarrow)>)$/;
const IMPLICATION = /^(==>|\\<Longrightarrow>)$/;
const STARTS_ARGUMENT = /^([([{_]|::|\\<(lparr|langle|bottom|top|infinity)>)$/;

/** The operations of HOL's classes, by their notation. An instance of one is named after it and the type. */
const CLASS_OPERATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '0': 'zero',
    '1': 'one',
    '+': 'plus',
    '-': 'minus',
    '*': 'times',
    '<': 'less',
    '<=': 'less_eq',
    '\\<le>': 'less_eq',
    div: 'divide',
    mod: 'modulo',
    '\\<sqinter>': 'inf',
    '\\<squnion>': 'sup',
    '\\<Sqinter>': 'Inf',
    '\\<Squnion>': 'Sup',
    '\\<bottom>': 'bot',
    '\\<top>': 'top',
    '\\<bar>': 'abs',
  }),
);

/** The tokens on the left of a defining equation, without the brackets around them. */
function leftSide(equation: Excerpt): TermToken[] {
  const tokens = termTokens(equation);
  let items = topLevel(tokens);
  const textOf = (index: number): string => tokens[index]?.text ?? '';
  // A premise may be an equation too, so the last `⟹` counts, unless a `≡` shows that it is on the right.
  const meta = items.findIndex((index) => /^(==|\\<equiv>)$/.test(textOf(index)));
  const searched = meta < 0 ? items : items.slice(0, meta);
  const implication = searched.findLastIndex((index) => IMPLICATION.test(textOf(index)));
  items = items.slice(implication + 1);
  if (/^(!!|\\<And>)$/.test(textOf(items[0] ?? -1)))
    items = items.slice(items.findIndex((index) => textOf(index) === '.') + 1);
  const end = items.findIndex((index) => EQUALITY.test(textOf(index)));
  items = items.slice(0, Math.max(end, 0));
  while (items.length === 1 && textOf(items[0] as number) === '(') {
    const opener = items[0] as number;
    items = topLevel(tokens, opener + 1, tokens[opener]?.last);
  }
  // The head may have a type, as in `(f :: t) x`.
  const [first] = items;
  if (
    first !== undefined &&
    textOf(first) === '(' &&
    textOf(first + 2) === '::' &&
    !hasOperator(items.slice(1))
  )
    items[0] = first + 1;
  return items.map((index) => tokens[index] as TermToken);

  function hasOperator(indexes: readonly number[]): boolean {
    return indexes.some((index) => CLASS_OPERATIONS.has(textOf(index)));
  }
}

/** The `f` of `f x y = …`. The left side of `x ⊑ y = …` has no name. */
export function definedName(equation: Excerpt): Excerpt | undefined {
  const [head, second, third] = leftSide(equation);
  const isInfix = third && second?.kind === 'sign' && !STARTS_ARGUMENT.test(second.text);
  if (head?.kind !== 'name' || isInfix) return undefined;
  const start = head.start - equation.at.offset;
  return slice(equation, start, start + head.text.length);
}

/** The operation that an equation such as `x + y = …` defines by its notation. */
export function definedOperation(equation: Excerpt): string | undefined {
  const left = leftSide(equation);
  const constraint = left.findIndex(({ text }) => text === '::');
  const [first, ...rest] = constraint < 0 ? left : left.slice(0, constraint);
  if (first?.text === '-') return 'uminus';
  const infix = rest.find(({ kind, text }) => kind !== 'literal' && CLASS_OPERATIONS.has(text));
  return CLASS_OPERATIONS.get((infix ?? first)?.text ?? '');
}
