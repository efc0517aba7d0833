import { ask } from '../../../base/source/inputs.js';
import { englishOrdinal } from '../../../read/bibtex/biblatex/words.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { braced, control } from '../../../read/tex/tokens.js';
import { declaredKeys, reportOption } from '../declarations.js';
import { datedMacro } from '../today.js';
import type { Typesetter } from '../typesetter.js';

/** A format is a declaration that changes `\today` and `\formatdate`. */
export function datetime(doc: Typesetter, options: readonly string[]): void {
  const { tex, counters } = doc;
  for (const part of ['DAY', 'MONTH', 'YEAR']) {
    counters.create(part);
    tex.macros({ [`THE${part}`]: `\\the\\c@${part}` });
  }
  tex.command('monthname shortmonthname', ({ text: command }) => {
    const month = numberIn(tex, tex.optional() ?? [control('month')]);
    const format = { month: command === 'monthname' ? 'long' : 'short', timeZone: 'UTC' } as const;
    doc.out.text(new Date(Date.UTC(2000, month - 1)).toLocaleDateString('en-US', format));
  });
  tex.command('ordinaldate ordinalnum', () => doc.out.text(englishOrdinal(numberIn(tex, tex.argument()))));
  tex.command('date@weekday', () => {
    const date = new Date(
      Date.UTC(counters.value('YEAR'), counters.value('MONTH') - 1, counters.value('DAY')),
    );
    if (!options.includes('nodayofweek'))
      doc.out.text(`${date.toLocaleDateString('en-US', { weekday: 'long', timeZone: 'UTC' })} `);
  });
  tex.command('newdateformat', () => {
    const [name, format] = [tex.stringArgument(), tex.argument()];
    tex.assign(name, constantMacro([...tex.tokens('\\def\\date@format'), ...braced(format)]));
  });
  tex.macros({
    formatdate: '\\setcounter{DAY}{#1}\\setcounter{MONTH}{#2}\\setcounter{YEAR}{#3}\\date@format',
    today: '\\formatdate\\day\\month\\year',
    'date@format': '\\date@weekday\\ordinaldate\\THEDAY\\ \\monthname[\\THEMONTH], \\THEYEAR',
    usdate: '\\def\\date@format{\\monthname[\\THEMONTH] \\THEDAY, \\THEYEAR}',
    twodigit: '\\ifnum#1<10 0\\fi\\number#1\\relax',
  });
}

export function datetime2({ tex, host }: Typesetter): void {
  const day = (): string => host.date().toISOString().slice(0, 10);
  tex.define('today DTMtoday', datedMacro(day));
  tex.define(
    'DTMnow',
    datedMacro(() => `${day()} ${ask('timeOfDay')}Z`),
  );
  tex.macros({ DTMdate: '#1' });
  tex.command('DTMsetdatestyle DTMsetstyle', ({ text: command }) => {
    const style = tex.stringArgument();
    if (style !== 'iso' && style !== 'default') reportOption(tex, `\\${command}`, style);
  });
  tex.command('DTMsetup', () => void declaredKeys(tex, tex.argument(), { owner: '\\DTMsetup' }));
}
