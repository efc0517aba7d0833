import { didYouMean } from '../../base/source/suggest.js';

export interface OptionFault {
  /** The way to the option, such as `theme.accent` or `links[0].url`. */
  name: string;
  message: string;
}

/** Says what is wrong with the value of the option that has this name, if anything. */
export type OptionCheck = (value: unknown, name: string) => OptionFault[];

function shouldBe(name: string, description: string): OptionFault[] {
  return [{ name, message: `${name ? `The option ${name}` : 'The options'} should be ${description}` }];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function optionCheck(description: string, fits: (value: unknown) => boolean): OptionCheck {
  return (value, name) => (fits(value) ? [] : shouldBe(name, description));
}

export const TEXT: OptionCheck = optionCheck('a string', (value) => typeof value === 'string');
export const FLAG: OptionCheck = optionCheck('true or false', (value) => typeof value === 'boolean');
export const FUNCTION: OptionCheck = optionCheck('a function', (value) => typeof value === 'function');

export function oneOf(...choices: unknown[]): OptionCheck {
  return optionCheck(choices.join(' or '), (value) => choices.includes(value));
}

export function listOf(item: OptionCheck): OptionCheck {
  return (value, name) =>
    Array.isArray(value)
      ? value.flatMap((entry, index) => item(entry, `${name}[${index}]`))
      : shouldBe(name, 'a list, in [ ]');
}

export function stringOr(other: OptionCheck): OptionCheck {
  return (value, name) => {
    if (typeof value === 'string') return [];
    const faults = other(value, name);
    return faults.map((fault) =>
      fault.name === name ? { name, message: `${fault.message}, or a string` } : fault,
    );
  };
}

export interface KeyCheck {
  description: string;
  fits(key: string): boolean;
}

export function tableOf(item: OptionCheck, keys?: KeyCheck): OptionCheck {
  return (value, name) => {
    if (!isRecord(value)) return shouldBe(name, 'an object, in { }');
    return Object.entries(value).flatMap(([key, entry]) =>
      keys && !keys.fits(key)
        ? { name: `${name}.${key}`, message: `In the option ${name}, ${key} should be ${keys.description}` }
        : item(entry, `${name}.${key}`),
    );
  };
}

/** An object with no other keys than these, which may be left out unless they are `required`. */
export function fields(
  checks: Readonly<Record<string, OptionCheck>>,
  required: readonly string[] = [],
): OptionCheck {
  return (value, name) => {
    if (!isRecord(value)) return shouldBe(name, 'an object, in { }');
    const path = (key: string): string => (name ? `${name}.${key}` : key);
    const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
    const faults = given.flatMap(([key, entry]) => {
      if (Object.hasOwn(checks, key)) return checks[key]?.(entry, path(key)) ?? [];
      const hint =
        didYouMean(key, Object.keys(checks)) ?? `The options are ${Object.keys(checks).join(', ')}`;
      return { name: path(key), message: `There is no option ${path(key)}. ${hint}` };
    });
    return [
      ...faults,
      ...required
        .filter((key) => value[key] === undefined)
        .map((key) => ({ name: path(key), message: `The option ${path(key)} is missing` })),
    ];
  };
}
