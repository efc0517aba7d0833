import { isAnchor } from '../../../base/tree/walk.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** The `document` environment, which parts the preamble from the text. */
export function documentEnvironment(doc: Typesetter): void {
  const { tex, out } = doc;
  const hooks = { begin: [] as Token[], end: [] as Token[] };
  let begun = false;

  tex.command('AtBeginDocument', () =>
    begun ? tex.input.push(tex.argument()) : void hooks.begin.push(...tex.argument()),
  );
  tex.command('AtEndDocument', () => void hooks.end.push(...tex.argument()));
  tex.command('AddToHook', (token) => {
    const hook = tex.stringArgument();
    tex.optional();
    if (/^(begin|end)document/.test(hook))
      tex.input.back(control(hook.startsWith('begin') ? 'AtBeginDocument' : 'AtEndDocument'));
    else if (tex.argument().length > 0)
      doc.diagnostics.unsupported('hook', `Unknown hook ${hook}`, tex.at(token));
  });
  tex.command('document', () => {
    if (!begun) tex.input.push([control('start text'), ...hooks.begin]);
    begun = true;
  });
  // LaTeX prints nothing before this point. What is here are the arguments of macros already reported as unknown.
  tex.defineOne('start text', {
    kind: 'command',
    run() {
      out.endParagraph();
      out.root.children = out.root.children.filter(isAnchor);
    },
  });
  tex.command('enddocument', () => tex.input.push([...hooks.end, control('stop reading')]));
  tex.defineOne('stop reading', { kind: 'command', run: () => tex.input.dropAll() });
  tex.lock('document enddocument');
}
