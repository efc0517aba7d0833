import { constantMacro, type Meaning } from '../../../read/tex/meaning.js';
import { characters, control, isControl, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { openDivision } from './displays.js';
import { useHook } from './hooks.js';
import { unknownEnvironment } from './unknown.js';

/** Classes that draw theorems in their own way still end them as LaTeX does. */
function endsAsTheorem(end: Meaning): boolean {
  return (
    end.kind === 'macro' &&
    end.body.some((item) => typeof item !== 'number' && isControl(item, '@endtheorem'))
  );
}

/** `\begin`, `\end`, groups and paragraphs. */
export function environments(doc: Typesetter): void {
  const { tex, groups, out } = doc;

  function begin(name: string, token: Token): void {
    if (groups.isFull) {
      groups.refuse(tex.at(token), false);
      return;
    }
    groups.begin('environment', name, tex.at(token));
    tex.assign('@currenvir', constantMacro(characters(name)), false);
    if (endsAsTheorem(tex.meaning(`end${name}`))) openDivision(doc, 'theorem');
    if (tex.meaning(name).kind === 'undefined') unknownEnvironment(doc, name, token);
    else tex.input.push([...useHook(doc, `env/${name}/begin`), { ...token, text: name }]);
  }

  tex.command('begin', (token) => {
    const name = tex.stringArgument();
    const before = useHook(doc, `env/${name}/before`);
    if (name === 'document') tex.input.push([...before, control('document')]);
    else if (before.length === 0) begin(name, token);
    else tex.input.push([...before, { ...token, text: 'begin environment' }, control(name)]);
  });
  tex.defineOne('begin environment', {
    kind: 'command',
    run: (token) => begin(tex.input.next()?.text ?? '', token),
  });

  tex.command('end', (token) => {
    const name = tex.stringArgument();
    const closer: Token = { ...token, text: 'end environment' };
    if (name === 'document') tex.input.back(control('enddocument'));
    else if (groups.find('environment', name)) {
      tex.input.push([
        ...useHook(doc, `env/${name}/end`),
        ...(tex.isDefined(`end${name}`) ? [control(`end${name}`)] : []),
        closer,
        control(name),
        ...useHook(doc, `env/${name}/after`),
      ]);
    } else
      doc.diagnostics.warn('unbalanced-group', `This \\end{${name}} has no \\begin{${name}}`, tex.at(token));
  });
  tex.defineOne('end environment', {
    kind: 'command',
    run() {
      const group = groups.find('environment', tex.input.next()?.text);
      if (group) groups.end(group);
    },
  });

  tex.command('begingroup', (token) => {
    if (groups.isFull) groups.refuse(tex.at(token), false);
    else groups.begin('begingroup', '', tex.at(token));
  });
  tex.command('endgroup', (token) => groups.endPlain('begingroup', tex.at(token)));
  tex.define('bgroup', { kind: 'alias', token: tex.tokens('{')[0] as Token });
  tex.define('egroup', { kind: 'alias', token: tex.tokens('}')[0] as Token });
  tex.command('aftergroup', () => {
    const token = tex.input.next();
    tex.scope.onLeave(() => tex.input.back(token));
  });

  tex.command('par endgraf @@par', () => {
    const formula = doc.inMath ? groups.find('math', 'inline', ['environment', 'inner']) : undefined;
    if (formula) {
      doc.diagnostics.warn('unbalanced-group', 'This formula is not closed within its paragraph', formula.at);
      groups.end(formula);
    }
    if (out.inCodeBlock && out.codeVariant.value) out.freshLine();
    else if (out.mode === 'blocks') out.endParagraph();
    else out.space();
  });
  tex.command('leavevmode', () => out.leaveVertical());
  tex.lock('begin end par');
}
