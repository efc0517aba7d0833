import { DATA_VERSION, RECEIVER } from '../search/format.js';

/** The files of the site that the running script belongs to. */
export function filesOfThisScript(): DataFiles {
  return new DataFiles(new URL('..', (document.currentScript as HTMLScriptElement).src));
}

/** Gives a value from the running script to the one that loaded it. */
export function handOver(value: unknown): void {
  document.currentScript?.dispatchEvent(new CustomEvent('data', { detail: value }));
}

/** The site's data files. Each is loaded once, on first use. */
export class DataFiles {
  readonly root: URL;
  readonly #loaded = new Map<string, Promise<unknown>>();

  constructor(root: URL) {
    this.root = root;
    const receive = (version: number, json: string): void => {
      if (version === DATA_VERSION) handOver(json);
    };
    Object.assign(window, { [RECEIVER]: receive });
  }

  /** The address of a path or an `href` from the site's root. */
  url(href: string): URL {
    return new URL(`./${href}`, this.root);
  }

  /** A page's path from the site's root, if it is in the site. */
  pathOf(url: URL): string | undefined {
    if (!url.href.startsWith(this.root.href)) return undefined;
    const path = decodeURIComponent(url.pathname.slice(this.root.pathname.length));
    return path.replace(/(^|\/)$/, '$1index.html');
  }

  /** The file is fetched at once, but parsed only when the promise of `turn` has settled. */
  load<T>(path: string, turn?: () => Promise<void>): Promise<T> {
    return this.#once(path, async () => {
      const json = await this.#run<string>(path);
      await turn?.();
      return JSON.parse(json);
    });
  }

  /** What one of the site's further scripts hands over. */
  loadCode<T>(path: string): Promise<T> {
    return this.#once(path, () => this.#run<T>(path));
  }

  /** Runs a further script that most visits never need, unless the page has it already. */
  runScript(path: string): void {
    const src = this.url(path).href;
    if (Array.from(document.scripts).some((script) => script.src === src)) return;
    const script = Object.assign(document.createElement('script'), { src });
    // The next call then tries again.
    script.addEventListener('error', () => script.remove());
    document.head.append(script);
  }

  #once<T>(path: string, load: () => Promise<T>): Promise<T> {
    const loading = this.#loaded.get(path) ?? load();
    this.#loaded.set(path, loading);
    return loading as Promise<T>;
  }

  #run<T>(path: string): Promise<T> {
    return new Promise((resolve, reject) => {
      const script = document.createElement('script');
      let value: T | undefined;
      script.addEventListener('data', (event) => {
        value = (event as CustomEvent<T>).detail;
      });
      script.onload = script.onerror = () => {
        script.remove();
        if (value !== undefined) return resolve(value);
        this.#loaded.delete(path);
        reject(new Error(`${path} could not be loaded`));
      };
      script.src = this.url(path.split('/').map(encodeURIComponent).join('/')).href;
      document.head.append(script);
    });
  }
}
