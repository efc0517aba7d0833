import type { CodeBlock, Node } from '../../base/tree/nodes.js';
import { plainText, some, text } from '../../base/tree/walk.js';
import { type Content, element, holdsBlocks, phrase, textNode } from './hast.js';
import { line, withWholeUnknowns } from './inline.js';
import type { Renderer } from './renderer.js';

/** An author who writes code by hand does not always mark its commands. */
const UNMARKED_COMMAND = /^\s*(apply|by|lemma|theorem|definition|fun|datatype|declare|proof|have|show)\b/;

const hasCommand = (nodes: readonly Node[]): boolean =>
  UNMARKED_COMMAND.test(plainText(nodes)) ||
  some(nodes, (node) => node.type === 'codeRun' || (node.type === 'token' && node.kind === 'command'));

/** Whether the prover printed the block, or the author wrote what it would print: formal text without a command. */
function isOutput({ variant, children }: CodeBlock): boolean {
  if (variant === 'theory') return false;
  return (
    children.some(({ type }) => type === 'proverValue') || (variant === 'formal' && !hasCommand(children))
  );
}

function splitLines(nodes: readonly Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    const [first, ...others] = node.type === 'text' ? node.value.split('\n').map(text) : [node];
    if (first) lines.at(-1)?.push(first);
    for (const other of others) lines.push([other]);
  }
  return lines;
}

/** How Isabelle begins a subgoal. */
const SUBGOAL = /^\s*\d+\.\s/;

/** A proof as an author writes it out by hand: the subgoals that stand between its commands are set apart. */
function withGoalsApart(nodes: readonly Node[], html: Renderer): Content[] {
  const runs: { isGoal: boolean; nodes: Node[] }[] = [];
  for (const own of splitLines(nodes)) {
    const run = runs.at(-1);
    const isGoal = !hasCommand(own) && (run?.isGoal === true || SUBGOAL.test(plainText(own)));
    if (run?.isGoal === isGoal) run.nodes.push(text('\n'), ...own);
    else runs.push({ isGoal, nodes: own });
  }
  if (!runs.some(({ isGoal }) => isGoal)) return withWholeUnknowns(line(nodes, html));
  return runs.flatMap((run, index) => {
    const content = withWholeUnknowns(line(run.nodes, html));
    const shown = run.isGoal ? [phrase('span', { className: ['goals'] }, content)] : content;
    return index > 0 ? [textNode('\n'), ...shown] : shown;
  });
}

export function codeBlock(block: CodeBlock, html: Renderer): Content {
  const { variant, language, children } = block;
  const output = isOutput(block);
  let content: Content[];
  if (variant !== 'formal') content = line(children, html);
  else content = output ? withWholeUnknowns(line(children, html)) : withGoalsApart(children, html);
  const properties = {
    className: ['code', variant === 'formal' ? 'display' : variant],
    dataOutput: output ? '' : undefined,
  };
  if (holdsBlocks(content)) return element('div', properties, content);
  return element('pre', { ...properties, dataLanguage: language }, [element('code', {}, content)]);
}
