import type { Branch, Node, RailBox } from '../../base/tree/nodes.js';
import { oneLine } from '../../base/tree/walk.js';
import { empty, expressionOf, isEmpty, nameOf } from './expression.js';
import { labelRuns } from './label.js';

/** Text with the loosest operator at its top, which decides where it needs parentheses. */
interface Phrase {
  text: string;
  level: number;
}

const [CHOICE, SEQUENCE, POSTFIX, ATOM] = [0, 1, 2, 3] as const;
const NOTHING: Phrase = { text: '', level: ATOM };
/** A body up to this long is written twice around its separator. Copying any body would be exponential. */
const MAX_COPIED = 200;

/** The rule in EBNF with quoted terminals and the postfix operators `?`, `*` and `+`. */
export function railGrammar(rail: Branch): string {
  const name = oneLine(nameOf(rail));
  const body = within(CHOICE, phraseOf(expressionOf(rail)));
  return name ? `${name} ::= ${body}` : body;
}

function phraseOf(node: Node): Phrase {
  switch (node.type) {
    case 'railBox':
      return { text: boxText(node), level: ATOM };
    case 'railBreak':
      return NOTHING;
    case 'railSequence':
      return joinedPhrase(node.children.map(phraseOf), ' ', SEQUENCE);
    case 'railChoice':
      return choicePhrase(node.children);
    case 'railRepeat':
      return repeatPhrase(node.children);
    default:
      return { text: oneLine([node]), level: SEQUENCE };
  }
}

function boxText({ kind, children }: RailBox): string {
  const label = labelRuns(children)
    .map(({ text, script }) => (script ? `${script === 'sub' ? '_' : '^'}${text}` : text))
    .join('');
  if (kind === 'annotation') return `/* ${label} */`;
  if (kind === 'nonterminal') return /^[\p{L}\d_][\p{L}\d_.'-]*$/u.test(label) ? label : `<${label}>`;
  return label.includes("'") ? JSON.stringify(label) : `'${label}'`;
}

function choicePhrase(branches: readonly Node[]): Phrase {
  const [only, ...others] = branches.filter((branch) => !isEmpty(branch));
  if (
    branches.length > 1 &&
    !others.length &&
    only?.type === 'railRepeat' &&
    only.children.slice(1).every(isEmpty)
  ) {
    return postfix(phraseOf(only.children[0] ?? empty()), '*');
  }
  const phrases = branches.map(phraseOf);
  const any = joinedPhrase(phrases, ' | ', CHOICE);
  return phrases.every(({ text }) => text) ? any : postfix(any, '?');
}

function repeatPhrase(parts: readonly Node[]): Phrase {
  const [body = NOTHING, separator = NOTHING] = parts.map(phraseOf);
  if (!separator.text) return postfix(body, '+');
  if (!body.text) return postfix(separator, '*');
  if (body.text.length > MAX_COPIED) {
    return { text: `(${within(POSTFIX, body)} separated by ${within(POSTFIX, separator)})`, level: ATOM };
  }
  return joinedPhrase([body, postfix(joinedPhrase([separator, body], ' ', SEQUENCE), '*')], ' ', SEQUENCE);
}

function joinedPhrase(phrases: readonly Phrase[], operator: string, level: number): Phrase {
  const parts = phrases.filter(({ text }) => text);
  if (parts.length < 2) return parts[0] ?? NOTHING;
  return { text: parts.map((part) => within(level, part)).join(operator), level };
}

function postfix(phrase: Phrase, operator: string): Phrase {
  return phrase.text ? { text: within(ATOM, phrase) + operator, level: POSTFIX } : NOTHING;
}

function within(level: number, phrase: Phrase): string {
  return phrase.text && phrase.level >= level ? phrase.text : `(${phrase.text})`;
}
