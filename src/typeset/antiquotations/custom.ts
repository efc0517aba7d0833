import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { type Call, verbatim } from './call.js';

export interface AntiquotationUse {
  /** Each argument without its quotes or cartouche, with symbols as `\<name>`. */
  arguments: string[];
  options: Record<string, string>;
}

/** Gives the document text that stands for an antiquotation: LaTeX, which may have further antiquotations in it. */
export type CustomAntiquotation = (use: AntiquotationUse) => string;

export function evaluateCustom(call: Call, expand: CustomAntiquotation): void {
  const { antiquotation, context, at } = call;
  let result: unknown;
  try {
    const given = antiquotation.arguments.map((token) => contentOf(token).text);
    result = expand({ arguments: given, options: Object.fromEntries(antiquotation.options) });
    if (typeof result !== 'string') throw new TypeError('it must return a string');
  } catch (error) {
    context.diagnostics.error(
      'failed-antiquotation',
      `The function for @{${antiquotation.name}} failed: ${String(error)}`,
      at,
    );
    call.emit(verbatim(context.symbols.decode(antiquotation.text)));
    return;
  }
  context.writeText({ text: context.symbols.encodeText(result), at }, call.out);
}
