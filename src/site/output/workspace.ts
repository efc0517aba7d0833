import { createHash, randomBytes } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Failure } from '../../base/failure.js';
import { removeAtExit } from '../../base/temporary-folder.js';

const STAGING = '.isadoc-staging-';
const MOVING = '.isadoc-moving-';
/** Lies in a staging folder from its start, so it is missing if something has removed the folder since. */
const SEAL = '.isadoc-seal';

const MINUTE = 60_000;
const LONGEST_WAIT = MINUTE;
/** A build that ran on another machine cannot be asked whether it is alive, so age must tell. */
const LONGEST_LIFE = { [STAGING]: 24 * 60 * MINUTE, [MOVING]: 10 * MINUTE };

const thisMachine = (): string => createHash('sha1').update(hostname()).digest('hex').slice(0, 8);

function isRunning(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return true;
  } catch (error) {
    // Another user's process is there, but cannot be signalled.
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * One build's place within an output folder that other builds may be using too. The names of its entries say which
 * process on which machine owns them, so that what a killed build leaves can be told from another's work.
 */
export class Workspace {
  /** Within the output folder, since only a move on the same file system is instant. */
  readonly staging: string;
  readonly remove: () => void;
  readonly #output: string;
  readonly #owner = `${thisMachine()}-${process.pid}-${randomBytes(4).toString('hex')}`;

  constructor(output: string) {
    this.#output = output;
    this.staging = join(output, STAGING + this.#owner);
    mkdirSync(this.staging, { recursive: true });
    this.remove = removeAtExit(this.staging);
    writeFileSync(join(this.staging, SEAL), '');
    this.#sweep(STAGING);
  }

  /** Runs `move` on the finished staging folder, at a time when no other build moves files into the output. */
  async takeTurn<T>(move: () => T): Promise<T> {
    const marker = join(this.#output, MOVING + this.#owner);
    const start = Date.now();
    for (;;) {
      this.#checkSeal();
      // Each build marks before it looks, so of two that come at once, at least one sees the other and steps back.
      writeFileSync(marker, '');
      try {
        const rival = this.#sweep(MOVING).find((path) => path !== marker);
        if (rival === undefined) {
          rmSync(join(this.staging, SEAL));
          return move();
        }
        if (Date.now() - start > LONGEST_WAIT)
          throw new Failure(`Another build is writing to ${this.#output}. If none is, remove ${rival}`);
      } finally {
        rmSync(marker, { force: true });
      }
      await delay(10 + 50 * Math.random());
    }
  }

  #checkSeal(): void {
    if (!existsSync(join(this.staging, SEAL)))
      throw new Failure(`Something removed ${this.staging} during the build, so the site was not replaced`);
  }

  /** Removes the entries of this kind whose builds have ended, and gives the paths of the others. */
  #sweep(kind: typeof STAGING | typeof MOVING): string[] {
    const paths = readdirSync(this.#output)
      .filter((name) => name.startsWith(kind))
      .map((name) => join(this.#output, name));
    const isAbandoned = (path: string): boolean => {
      const [machine, processId, random] = basename(path).slice(kind.length).split('-');
      const age = Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (random === undefined || age > LONGEST_LIFE[kind]) return true;
      return machine === thisMachine() && !isRunning(Number(processId));
    };
    const abandoned = paths.filter(isAbandoned);
    for (const path of abandoned) rmSync(path, { recursive: true, force: true });
    return paths.filter((path) => !abandoned.includes(path));
  }
}
