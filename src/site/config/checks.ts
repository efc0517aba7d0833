import { didYouMean } from '../../base/source/suggest.js';

/** Says what is wrong with a value, if anything. `name` is the way to it, such as `theme.accent`. */
export type OptionCheck = (value: unknown, name: string) => string[];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function optionCheck(description: string, fits: (value: unknown) => boolean): OptionCheck {
  return (value, name) => (fits(value) ? [] : [`The option ${name} should be ${description}`]);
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
      : [`The option ${name} should be a list, in [ ]`];
}

export function tableOf(item: OptionCheck): OptionCheck {
  return (value, name) =>
    isRecord(value)
      ? Object.entries(value).flatMap(([key, entry]) => item(entry, `${name}.${key}`))
      : [`The option ${name} should be an object, in { }`];
}

/** An object with no other keys than these, which may be left out unless they are `required`. */
export function fields(
  checks: Readonly<Record<string, OptionCheck>>,
  required: readonly string[] = [],
): OptionCheck {
  return (value, name) => {
    if (!isRecord(value))
      return [`${name ? `The option ${name}` : 'The options'} should be an object, in { }`];
    const path = (key: string): string => (name ? `${name}.${key}` : key);
    const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
    const faults = given.flatMap(([key, entry]) => {
      if (Object.hasOwn(checks, key)) return checks[key]?.(entry, path(key)) ?? [];
      return [
        `There is no option ${path(key)}. ${didYouMean(key, Object.keys(checks)) ?? `The options are ${Object.keys(checks).join(', ')}`}`,
      ];
    });
    return [
      ...faults,
      ...required
        .filter((key) => value[key] === undefined)
        .map((key) => `The option ${path(key)} is missing`),
    ];
  };
}
