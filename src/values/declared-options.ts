import type { Options } from '../isabelle/root-file.js';
import { inImportOrder, type Theory } from '../isabelle/theories.js';

/** The options, with those on top that the theory's imports set by `declare [[thy_output_…]]`. */
export function withDeclaredOptions(theory: Theory, options: Options): Options {
  const result = new Map(options);
  for (const { file } of inImportOrder(theory.imports)) {
    for (const [, list = ''] of file.text.matchAll(/^declare\s*\[\[([^[\]]*)\]\]/gm)) {
      for (const [, name = '', value = 'true'] of list.matchAll(/\b(thy_output_\w+)(?:\s*=\s*(\w+))?/g))
        result.set(name, value);
    }
  }
  return result;
}
