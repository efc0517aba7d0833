import { constantMacro, type Macro } from '../../read/tex/meaning.js';
import { characters } from '../../read/tex/tokens.js';
import type { Typesetter } from './typesetter.js';

// The date is asked for only when a document uses it. A manual that does not can be reused on another day.

/** A macro for a text that depends on the date. The text is written when the macro is expanded or looked into. */
export function datedMacro(write: () => string): Macro {
  return {
    ...constantMacro([]),
    get body() {
      return characters(write());
    },
  };
}

/** As in `December 31, 2024`, or as the locale has it. */
export function longDate(date: Date, locale: string): string {
  return date.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

/** These spare most documents the loading of the locale's data. */
const MONTHS = 'January February March April May June July August September October November December';

/** Defines `\today` and TeX's registers for the date. */
export function defineToday({ tex, host }: Typesetter): void {
  const parts = {
    year: () => host.date().getUTCFullYear(),
    month: () => host.date().getUTCMonth() + 1,
    day: () => host.date().getUTCDate(),
    time: () => 0,
  };
  for (const [name, value] of Object.entries(parts)) {
    tex.defineOne(name, { kind: 'register', type: 'count', key: name });
    tex.registers.initial.set(name, value);
  }
  const { year, month, day } = parts;
  tex.define(
    'today kernel@today',
    datedMacro(() => `${MONTHS.split(' ')[month() - 1]} ${day()}, ${year()}`),
  );
}
