import { simpleMacro } from '../../../read/tex/meaning.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import { reportProse } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const CALLED =
  /^((begin|end)document(\/\w+)?|env\/[^/]+\/(before|begin|end|after)|(package|class)\/[^/]+\/(before|after))$/;
const OF_COMMAND = /^cmd\/([^/]+)\/(before|after)$/;
const DEFAULT_LABEL = 'top-level';

const SHORTHANDS: Readonly<Record<string, string>> = {
  BeforeBeginEnvironment: 'before',
  AtBeginEnvironment: 'begin',
  AtEndEnvironment: 'end',
  AfterEndEnvironment: 'after',
};

interface Chunk {
  label: string;
  code: readonly Token[];
  isOnce: boolean;
}

const hookTable = (): Map<string, Chunk[]> => new Map();

/** The code of a hook, such as `env/quote/begin`, for the caller to run. */
export function useHook(doc: Typesetter, name: string): Token[] {
  const table = doc.state(hookTable);
  const chunks = table.get(name);
  if (!chunks) return [];
  table.set(
    name,
    chunks.filter(({ isOnce }) => !isOnce),
  );
  return chunks.flatMap(({ code }) => code);
}

export function addToHook(
  doc: Typesetter,
  name: string,
  code: readonly Token[],
  label = DEFAULT_LABEL,
  isOnce = false,
): void {
  const table = doc.state(hookTable);
  table.set(name, [...(table.get(name) ?? []), { label, code, isOnce }]);
}

/** Makes the command call the hook. It says whether there is such a command. */
function patchCommand(doc: Typesetter, name: string, side: string): boolean {
  const { tex, groups } = doc;
  const meaning = tex.meaning(name);
  const call = control(`hook cmd/${name}/${side}`);
  tex.defineOne(call.text, {
    kind: 'command',
    run: () => tex.input.push(useHook(doc, `cmd/${name}/${side}`)),
  });
  if (meaning.kind === 'macro') {
    tex.defineOne(name, {
      ...meaning,
      body: side === 'before' ? [call, ...meaning.body] : [...meaning.body, call],
    });
    return true;
  }
  if (meaning.kind !== 'command') return false;
  const original = control(`${name} without hook ${side}`);
  tex.defineOne(original.text, meaning);
  const runThenCall = (token: Token): void => {
    const outer = groups.innermost;
    meaning.run(token);
    // A command that has opened a group for its argument ends with that group.
    if (groups.innermost !== outer && groups.innermost?.kind === 'brace')
      tex.scope.onLeave(() => tex.input.back(call));
    else tex.input.back(call);
  };
  tex.defineOne(
    name,
    side === 'before' ? simpleMacro([call, original]) : { kind: 'command', run: runThenCall },
  );
  return true;
}

/** Runs the code before or after a native command, which has no text to add it to. */
export function addToCommand(
  doc: Typesetter,
  name: string,
  side: 'before' | 'after',
  code: readonly Token[],
): void {
  const hook = `cmd/${name}/${side}`;
  if (!doc.state(hookTable).has(hook)) patchCommand(doc, name, side);
  addToHook(doc, hook, code);
}

/** LaTeX's hooks. Those of commands, environments, packages and the document are called, and others are reported. */
export function hooks(doc: Typesetter): void {
  const { tex } = doc;
  const table = doc.state(hookTable);
  const declared = new Set<string>();
  /** As in LaTeX, commands are patched only when the preamble has ended, since it may still define them. */
  let waiting: (() => void)[] | undefined = [];
  tex.command('@patch@commands', () => {
    for (const patch of waiting ?? []) patch();
    waiting = undefined;
  });
  addToHook(doc, 'begindocument/end', [control('@patch@commands')], 'kernel');

  tex.command('AddToHook AddToHookNext', (token) => {
    const [name, label, code] = [tex.stringArgument(), tex.optionalString(), tex.argument()];
    const [, command, side = ''] = OF_COMMAND.exec(name) ?? [];
    const report = (): void =>
      doc.diagnostics.unsupported('hook', `The hook ${name} is never called`, tex.at(token));
    if (command && !table.has(name)) {
      const patch = (): void => {
        if (!patchCommand(doc, command, side)) report();
      };
      if (waiting) waiting.push(patch);
      else patch();
    } else if (name.startsWith('shipout')) reportProse(tex, token.text, code);
    else if (!command && !CALLED.test(name) && !declared.has(name) && code.length > 0) report();
    if (!waiting && name.startsWith('begindocument')) tex.input.push(code);
    else addToHook(doc, name, code, label, token.text === 'AddToHookNext');
  });
  tex.command('RemoveFromHook', () => {
    const [name, label = DEFAULT_LABEL] = [tex.stringArgument(), tex.optionalString()];
    const chunks = table.get(name);
    if (chunks) table.set(name, label === '*' ? [] : chunks.filter((chunk) => chunk.label !== label));
  });
  tex.command('NewHook', () => void declared.add(tex.stringArgument()));
  tex.command('UseHook UseOneTimeHook', () => tex.input.push(useHook(doc, tex.stringArgument())));
  for (const [command, place] of Object.entries(SHORTHANDS)) {
    tex.command(command, () => {
      const label = tex.optionalString();
      addToHook(doc, `env/${tex.stringArgument()}/${place}`, tex.argument(), label);
    });
  }
}
