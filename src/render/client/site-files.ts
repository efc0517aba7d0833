import { DATA_VERSION, RECEIVER } from '../search/format.js';

/** The files of the site that the running script belongs to. */
export function filesOfThisScript(): DataFiles {
  return new DataFiles(new URL('..', (document.currentScript as HTMLScriptElement).src));
}

/** The site's data files. Each is loaded once, on first use. */
export class DataFiles {
  readonly root: URL;
  readonly #loaded = new Map<string, Promise<unknown>>();

  constructor(root: URL) {
    this.root = root;
    const receive = (version: number, json: string): void => {
      if (version === DATA_VERSION)
        document.currentScript?.dispatchEvent(new CustomEvent('data', { detail: json }));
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

  load<T>(path: string): Promise<T> {
    const loading = this.#loaded.get(path) ?? this.#run(path);
    this.#loaded.set(path, loading);
    return loading as Promise<T>;
  }

  #run(path: string): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const script = document.createElement('script');
      let json: string | undefined;
      script.addEventListener('data', (event) => {
        json = (event as CustomEvent<string>).detail;
      });
      script.onload = script.onerror = () => {
        script.remove();
        if (json !== undefined) return resolve(JSON.parse(json));
        this.#loaded.delete(path);
        reject(new Error(`${path} could not be loaded`));
      };
      script.src = this.url(path.split('/').map(encodeURIComponent).join('/')).href;
      document.head.append(script);
    });
  }
}
