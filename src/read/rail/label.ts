import type { Node } from '../../base/tree/nodes.js';
import { isParent, plainText, singleSpaced, some } from '../../base/tree/walk.js';

/** A stretch of a label on one baseline. */
export interface LabelRun {
  text: string;
  script: 'sub' | 'sup' | undefined;
}

// These two are also in rail.css.
const FONT_SIZE = 13;
const SCRIPT_SCALE = 0.75;

export function labelRuns(nodes: readonly Node[]): LabelRun[] {
  const runs: LabelRun[] = [];
  addRuns(nodes, undefined, runs);
  for (const run of runs) run.text = singleSpaced(run.text);
  return runs;
}

function addRuns(nodes: readonly Node[], script: LabelRun['script'], runs: LabelRun[]): void {
  for (const node of nodes) {
    if (isParent(node) && node.type !== 'footnote' && some([node], (inner) => !!scriptOf(inner))) {
      addRuns(node.children, scriptOf(node) ?? script, runs);
      continue;
    }
    const text = plainText([node]);
    const last = runs.at(-1);
    if (last && last.script === script) last.text += text;
    else if (text) runs.push({ text, script });
  }
}

function scriptOf(node: Node): LabelRun['script'] {
  return node.type === 'span' && (node.role === 'sub' || node.role === 'sup') ? node.role : undefined;
}

/** In pixels, and rather too much than too little. */
export function labelWidth(runs: readonly LabelRun[]): number {
  let width = 0;
  for (const { text, script } of runs) {
    for (const char of text) width += advanceOf(char) * (script ? SCRIPT_SCALE : 1);
  }
  return Math.ceil(width * FONT_SIZE);
}

/** In em. DejaVu Sans Mono has Latin, Greek and Cyrillic; other characters may come from a wider font. */
function advanceOf(char: string): number {
  if (char < '\u0500') return 0.602;
  return /[⟴-⟿⤀-⤘⨌⸺]/.test(char) ? 1.9 : 1.25;
}
