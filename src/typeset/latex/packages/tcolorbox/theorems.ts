import { control, type Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import type { KeyEntry } from '../../key-styles.js';
import type { Typesetter } from '../../typesetter.js';
import { entriesFor, openColorBox } from './box.js';
import { defineBoxCounter } from './counters.js';

interface Head {
  name: readonly Token[];
  isNumbered: boolean;
  description: readonly Token[];
}

const ORDERS = ['theorem name and number', 'theorem number and name', 'theorem name', 'theorem number'];

/** The keys that give a theorem its head, such as "Lemma 2: Closure". */
function headKeys({ tex }: Typesetter, entries: readonly KeyEntry[], head: Head): KeyEntry[] {
  const settings = new Map(entries);
  const style = tex.string(settings.get('theorem style') ?? []) || 'standard';
  const hasBanner = style.endsWith('standard');
  const order = /change|margin/.test(style)
    ? 'theorem number and name'
    : (entries.findLast(([key]) => ORDERS.includes(key))?.[0] ?? 'theorem name and number');
  const parts: Record<string, readonly Token[]> = {
    name: head.name,
    ...(head.isNumbered && { number: [control('thetcbcounter')] }),
  };
  const [first, second] = order.split(' ').flatMap((word) => (parts[word] ? [parts[word]] : []));
  const [opener, closer] = tex.input.within(settings.get('description delimiters') ?? [], () => [
    tex.argument(),
    tex.argument(),
  ]);
  const separator = settings.get('separator sign') ?? ':';
  const font = settings.get('description font');
  const described =
    head.description.length > 0
      ? compose(tex, separator, '\\ {', font, opener, head.description, closer, '}')
      : [];
  const terminator = settings.get('terminator sign') ?? (hasBanner ? '' : ':');
  const title = compose(tex, first, second && '~', second, described, terminator);
  const keys: KeyEntry[] = [
    ['title', title],
    ['nameref', [...head.description]],
  ];
  if (!hasBanner)
    keys.push(['attach title to upper', tex.tokens(/break|apart/.test(style) ? '\\par' : '\\ ')]);
  return keys;
}

/** `\newtcbtheorem[numbering]{environment}{name}{keys}{prefix of labels}` */
export function defineBoxedTheorem(doc: Typesetter): void {
  const { tex } = doc;
  const numbering = compose(tex, 'auto counter,', tex.optional());
  const environment = tex.stringArgument();
  const [name, defaults, prefix] = [tex.argument(), tex.argument(), tex.argument()];
  const counter = defineBoxCounter(doc, environment, numbering);

  for (const form of [environment, `${environment}*`]) {
    const isStarred = form !== environment;
    tex.command(form, () => {
      const entries = entriesFor(doc, compose(tex, defaults, ',', tex.optional()));
      const head = { name, isNumbered: !isStarred && counter !== undefined, description: tex.argument() };
      const marker = isStarred ? [] : tex.argument();
      const separator = new Map(entries).get('label separator') ?? ':';
      if (marker.length > 0) entries.push(['label', compose(tex, prefix, separator, marker)]);
      openColorBox(doc, [...entries, ...headKeys(doc, entries, head)], isStarred ? undefined : counter);
    });
    tex.macros({ [`end${form}`]: '\\tcb@endpart' });
  }
}
