import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import { PROBES } from './probes.js';

// What a piece of work has read or looked for in vain, so that one can tell later whether it would come out the same.

/** Each question, which is a probe's name and arguments as JSON, with a fingerprint of its answer. */
export type Inputs = Map<string, string>;

type Probes = typeof PROBES;
type Question<Name extends keyof Probes> = [name: Name, ...subjects: Parameters<Probes[Name]>];

/** No answer has this fingerprint, so inputs that have it never hold. */
const UNREPEATABLE = '?';

/** It follows the work that is under way, so no reader of files can forget to pass a record on. */
const recording = new AsyncLocalStorage<Inputs>();

/** It tells an edit from no edit, and guards no secret, so the quickest hash will do. */
export function quickDigest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

function answerFingerprint(answer: unknown): string {
  return answer instanceof Uint8Array ? quickDigest(answer) : JSON.stringify(answer ?? null);
}

function probe(name: keyof Probes, subjects: readonly string[]): unknown {
  return (PROBES[name] as (...subjects: readonly string[]) => unknown)(...subjects);
}

/** Work that got two answers to one question has seen a change halfway. */
export function addInput(inputs: Inputs, question: string, fingerprint: string): void {
  const earlier = inputs.get(question) ?? fingerprint;
  inputs.set(question, earlier === fingerprint ? fingerprint : UNREPEATABLE);
}

/** Runs `work`, and adds to `inputs` all that it asks, at once or later. Without `inputs`, it only runs it. */
export function recordInputs<T>(inputs: Inputs | undefined, work: () => T): T {
  return inputs ? recording.run(inputs, work) : work();
}

/** Records an answer that the caller has worked out in a quicker way than the probe's. */
export function noteAnswer<Name extends keyof Probes>(
  question: Question<Name>,
  answer: ReturnType<Probes[Name]>,
): void {
  const inputs = recording.getStore();
  if (inputs) addInput(inputs, JSON.stringify(question), answerFingerprint(answer));
}

/** The one way for a document to learn of files, variables and the date. */
export function ask<Name extends keyof Probes>(...question: Question<Name>): ReturnType<Probes[Name]> {
  const [name, ...subjects] = question;
  const answer = probe(name, subjects) as ReturnType<Probes[Name]>;
  noteAnswer(question, answer);
  return answer;
}

/** Says that the work under way may come out otherwise with the same inputs, as when it has run out of time. */
export function noteUnrepeatable(): void {
  recording.getStore()?.set('', UNREPEATABLE);
}

export function isRepeatable(inputs: Inputs): boolean {
  return ![...inputs.values()].includes(UNREPEATABLE);
}

/** Asks recorded questions again, each only once. */
export class InputChecker {
  readonly #fingerprints: Inputs = new Map();

  /** It stops at the first change, so a file is read only if it is still a file, allowed, and of the same size. */
  stillHold(inputs: Inputs): boolean {
    for (const [question, fingerprint] of inputs)
      if (fingerprint === UNREPEATABLE || this.#fingerprintNow(question) !== fingerprint) return false;
    return true;
  }

  #fingerprintNow(question: string): string {
    const known = this.#fingerprints.get(question);
    if (known !== undefined) return known;
    const [name, ...subjects] = JSON.parse(question) as [keyof Probes, ...string[]];
    const fingerprint = answerFingerprint(probe(name, subjects));
    this.#fingerprints.set(question, fingerprint);
    return fingerprint;
  }
}
