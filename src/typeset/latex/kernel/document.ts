import type { SourceFile } from '../../../base/source/source-file.js';
import { isAnchor } from '../../../base/tree/walk.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { addToHook, useHook } from './hooks.js';

/** Where the file has the end, something that is not closed has swallowed it, and that has its own report. */
function reportCutOff({ diagnostics }: Typesetter, file: SourceFile): void {
  if (!/\.tex$/i.test(file.path) || /\\end\s*\{document\}/.test(file.text)) return;
  const at = file.at(file.text.trimEnd().length);
  diagnostics.warn(
    'cut-off-main-file',
    'This file stops before \\end{document}',
    at,
    'It may have been cut off',
  );
}

/** The `document` environment, which parts the preamble from the text. */
export function documentEnvironment(doc: Typesetter): void {
  const { tex, out } = doc;
  const hooked = (...names: string[]): Token[] => names.flatMap((name) => useHook(doc, name));
  let begun = false;
  let hasEnded = false;

  tex.command('AtBeginDocument', () =>
    begun ? tex.input.push(tex.argument()) : addToHook(doc, 'begindocument', tex.argument()),
  );
  tex.command('AtEndDocument', () => addToHook(doc, 'enddocument', tex.argument()));
  tex.command('document', (token) => {
    const at = tex.at(token);
    if (begun) return;
    begun = true;
    doc.atEnd.push(() => {
      if (!hasEnded) reportCutOff(doc, at.file);
    });
    tex.input.push([
      control('start text'),
      ...hooked('begindocument/before', 'begindocument', 'begindocument/end'),
    ]);
  });
  // LaTeX prints nothing before this point. What is here are the arguments of macros already reported as unknown.
  tex.defineOne('start text', {
    kind: 'command',
    run() {
      out.endParagraph();
      out.root.children = out.root.children.filter(isAnchor);
    },
  });
  tex.command('enddocument', () => {
    hasEnded = true;
    tex.input.push([...hooked('enddocument'), control('stop reading')]);
  });
  tex.defineOne('stop reading', { kind: 'command', run: () => tex.input.dropAll() });
  tex.lock('document enddocument');
}
