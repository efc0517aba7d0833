import { type Excerpt, slice } from '../base/source/source-file.js';
import type { ToolKind } from '../base/tree/declaration.js';
import { singleSpaced } from '../base/tree/walk.js';
import { type MLToken, mlTokens } from '../read/isabelle/ml-lexer.js';

/** A command, method or attribute that ML code sets up. */
export interface MLTool {
  kind: ToolKind;
  name: Excerpt;
  description: string | undefined;
  parameters?: string | undefined;
  /** Whether it is also the name of the theorems that it collects. */
  isCollection?: boolean;
}

interface Setup {
  kind: ToolKind;
  /** How many arguments stand between the name and the description. Without it, there is no description. */
  gap?: number;
  isCollection?: boolean;
}

const SETUPS: readonly (readonly [RegExp, Setup])[] = [
  [/^Outer_Syntax\.(\w*command|local_theory\w*'?|maybe_begin_local_theory)$/, { kind: 'command', gap: 0 }],
  [/^Method\.(local_)?setup$/, { kind: 'method', gap: 1 }],
  [/^Attrib\.(local_)?setup$/, { kind: 'attribute', gap: 1 }],
  [/^Attrib\.(setup_)?config_(bool|int|real|string)$/, { kind: 'attribute' }],
  [/^Named_Theorems\.declare$/, { kind: 'attribute', gap: 0, isCollection: true }],
];
/** Code that has none of these sets up no tool, and need not be read. */
const HINT = /Outer_Syntax\.|(Method|Attrib)\.(local_|setup|config_)|Named_Th/;

/** The ways to write a name: an antiquotation, or a string in a call such as `Binding.name "x"`. */
const NAME =
  /^(\\<\^(?:binding|command_keyword)>\\<open>|@\{\s*(?:binding|command_keyword|command_spec)\s*(?:"|\\<open>)?|\(\s*Binding\.(?:name|make)\s*\(?\s*")(.+?)(?:\\<close>|"|\s*\}$)/s;

/** The index after the argument that starts at `index`: one token, or what a pair of brackets holds. */
function afterArgument(tokens: readonly MLToken[], index: number): number {
  let depth = 0;
  for (let next = index; next < tokens.length; next++) {
    const { text } = tokens[next] as MLToken;
    if (text === '(' || text === '[') depth++;
    else if (text === ')' || text === ']') depth--;
    if (depth <= 0) return next + 1;
  }
  return tokens.length;
}

function nameIn(source: Excerpt, argument: readonly MLToken[]): Excerpt | undefined {
  const inner = argument.length === 3 && argument[0]?.text === '(' ? argument.slice(1, 2) : argument;
  const [first, last] = [inner[0], inner.at(-1)];
  // A name that is put together, as in `Binding.name ("a" ^ b)`, is not known until the code runs.
  if (!first || !last || inner.some(({ text }) => text === '^')) return undefined;
  const [, before, name] = NAME.exec(source.text.slice(first.start, last.start + last.text.length)) ?? [];
  if (before === undefined || name === undefined) return undefined;
  return slice(source, first.start + before.length, first.start + before.length + name.length);
}

/** The text of a string, or of several that `^` joins. */
function stringIn(argument: readonly MLToken[]): string | undefined {
  const parts = argument.filter(({ text }) => !/^[()^]$/.test(text));
  if (parts.length === 0 || parts.some(({ kind }) => kind !== 'string')) return undefined;
  const joined = parts.map(({ text }) => text.slice(1, -1)).join('');
  // A backslash, white space and a backslash continue a string on the next line.
  const resolved = joined
    .replace(/\\\s+\\/g, '')
    .replace(/\\[nt]/g, ' ')
    .replace(/\\(["\\])/g, '$1');
  return singleSpaced(resolved).trim() || undefined;
}

/** `Named_Thms(val name = … val description = …)` */
function namedTheorems(source: Excerpt, argument: readonly MLToken[]): MLTool | undefined {
  const value = (field: string): MLToken[] => {
    const found = argument.findIndex(
      ({ text }, index) => text === field && argument[index + 1]?.text === '=',
    );
    return found < 0 ? [] : argument.slice(found + 2, afterArgument(argument, found + 2));
  };
  const name = nameIn(source, value('name'));
  return name && { kind: 'attribute', name, description: stringIn(value('description')), isCollection: true };
}

/** The tools that the usual calls in this ML code set up, as far as their names are written out. */
export function toolsIn(source: Excerpt): MLTool[] {
  if (!HINT.test(source.text)) return [];
  const tokens = mlTokens(source.text).filter(({ kind }) => kind !== 'comment' && kind !== 'formalComment');
  const argument = (start: number): MLToken[] => tokens.slice(start, afterArgument(tokens, start));
  return tokens.flatMap(({ kind, text }, index): MLTool | MLTool[] => {
    if (kind !== 'word' || !HINT.test(text)) return [];
    if (text === 'Named_Thms') return namedTheorems(source, argument(index + 1)) ?? [];
    const [, setup] = SETUPS.find(([pattern]) => pattern.test(text)) ?? [];
    const name = setup && nameIn(source, argument(index + 1));
    if (!setup || !name) return [];
    const { gap, ...rest } = setup;
    // A configuration option has no description, and its function is named after the type of its value.
    if (gap === undefined)
      return { ...rest, name, description: undefined, parameters: `= ${text.split('_').at(-1)}` };
    let next = afterArgument(tokens, index + 1);
    for (let count = 0; count < gap; count++) next = afterArgument(tokens, next);
    return { ...rest, name, description: stringIn(argument(next)) };
  });
}
