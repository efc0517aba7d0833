import { rawEnvironment } from '../kernel/verbatim.js';
import type { Typesetter } from '../typesetter.js';
import { treatTag } from './isabelle-tags.js';

/** The package comment, which Isabelle loads for its tags. */
export function comment(doc: Typesetter): void {
  const { tex } = doc;
  const exclude = (name: string): void => doc.environment(name, () => void rawEnvironment(doc));
  exclude('comment');
  tex.command('excludecomment includecomment', ({ text: command }) => {
    const name = tex.stringArgument();
    const excluded = command === 'excludecomment';
    if (name.startsWith('isatag')) treatTag(doc, name.slice('isatag'.length), excluded ? 'drop' : 'keep');
    else if (excluded) exclude(name);
    else doc.environment(name, () => {});
  });
  tex.macros({ specialcomment: '\\newenvironment', csarg: '\\expandafter#1\\csname#2\\endcsname' });
}
