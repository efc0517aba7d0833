import type { Inference } from '../../../base/tree/nodes.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { Cat, control, isControl, type Token } from '../../../read/tex/tokens.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { inferencePart } from './proof.js';

const nesting = (token: Token): number =>
  Number(isControl(token, '[') || isControl(token, 'prooftree')) -
  Number(isControl(token, ']') || isControl(token, 'endprooftree'));

/** The tokens of one tree, with `\begin{prooftree}` and its end spelled as commands. */
function readTree({ tex }: Typesetter): { tokens: Token[]; closer: Token[] } {
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    let written = [token];
    if (isControl(token, 'begin') || isControl(token, 'end')) {
      const name = tex.stringArgument();
      written = [token, ...tex.tokens(`{${name}}`)];
      if (name === 'prooftree') token = control(token.text === 'end' ? 'endprooftree' : name);
    }
    depth += nesting(token);
    if (depth < 0) return { tokens, closer: written.length > 1 ? written : [] };
    if (nesting(token) === 0) tokens.push(...written);
    else tokens.push(control(nesting(token) > 0 ? 'prooftree' : 'endprooftree'));
  }
  return { tokens, closer: [] };
}

const PARTS: ReadonlyMap<string, Inference['line']> = new Map([
  ['justifies', 'single'],
  ['Justifies', 'double'],
  ['leadsto', 'dots'],
]);

/** `\prooftree premises \justifies conclusion \using label \endprooftree`, with `\[ … \]` for subtrees. */
export function prooftree(doc: Typesetter): void {
  const { tex } = doc;
  /** What follows a `\using` that came out of a macro, up to the end of its part. */
  const labels: Token[] = [];
  tex.command('using', () => {
    if (!doc.groups.isSealed) return;
    for (let token = tex.input.next(); token; token = tex.input.next()) labels.push(token);
  });
  tex.command('prooftree', () => {
    const { tokens, closer } = readTree(doc);
    const parts = { premise: [] as Token[], conclusion: [] as Token[], right: [] as Token[] };
    let role: keyof typeof parts = 'premise';
    let line: Inference['line'] = 'single';
    let depth = 0;
    for (const token of tokens) {
      depth += nesting(token);
      const kind = depth === 0 && token.cat === Cat.Control ? PARTS.get(token.text) : undefined;
      if (kind) [role, line] = ['conclusion', kind];
      else if (depth === 0 && isControl(token, 'using')) role = 'right';
      else parts[role].push(token);
    }
    const outer = labels.splice(0);
    const roles = ['premise', 'conclusion', 'right'] as const;
    const children = roles.flatMap((part) => inferencePart(doc, part, parts[part]));
    children.push(...inferencePart(doc, 'right', labels.splice(0, labels.length, ...outer)));
    doc.out.embed({ type: 'inference', line, children });
    tex.input.push(closer);
  });
  tex.command('endprooftree', () => {});
  newRegisters(tex, 'dimension', 'thickness proofrulebaseline proofdotseparation');
  paperOnly(tex, { names: 'shiftright', takes: ['dimension'] });
}
