import type { EventEmitter } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import DevServer from '@11ty/eleventy-dev-server';
import { messageOf } from '../../base/source/diagnostics.js';
import { relativeWithSlashes } from '../../base/source/paths.js';
import { element, textNode } from '../../render/html/hast.js';
import { UsageError } from '../../site/config/options.js';
import type { SitePage } from '../../site/data.js';
import { toHtml } from '../../site/stringify.js';
import { compilePageLayout } from '../eleventy/page-layout.js';
import { Browsers } from './browsers.js';
import { RenamedPages } from './renamed-pages.js';

const DEFAULT_PORT = 8080;
const PORTS_TO_TRY = 20;
const PANEL_STYLE =
  'position:fixed;inset:auto 0 0;z-index:99;max-height:40vh;margin:0;padding:1em;overflow:auto;background:#4a1010;color:#fff;font:13px/1.4 monospace';

const RELOADS_ADDRESS = '/.isadoc-reloads';

/** A page that is still loading hears no reload, so it also asks whether it has missed one. */
const catchingUp = (reloads: number): string =>
  `<script id="isadoc-reloads">{const timer = setInterval(async () => {
  const count = await fetch('${RELOADS_ADDRESS}').then((reply) => reply.text(), () => clearInterval(timer));
  if (count > ${reloads}) location.reload(clearInterval(timer));
}, 1000)}</script>`;

/** Whether the address is a path that can be decoded, and that stays within the site when it is. */
function isWithinSite(address: string): boolean {
  try {
    const path = decodeURIComponent(address.replace(/\?.*/s, ''));
    const hasDotSegment = path.split('/').some((segment) => segment === '.' || segment === '..');
    // Two slashes in front would name another host, in the address or in a redirection.
    return /^\/(?!\/)/.test(path) && !hasDotSegment && !/[\\\p{Cc}]/u.test(path);
  } catch {
    return false;
  }
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Eleventy's development server, which by itself would listen on every interface. */
export class PreviewServer extends DevServer {
  readonly browsers: Browsers;
  readonly renamedPages: RenamedPages = new RenamedPages();
  /** The path of the site's public address, which the links of the 404 page start with. */
  publicPath = '/';
  readonly #folder: string;
  readonly #layout = compilePageLayout();
  /** The faults to show on every page, until they are put right. */
  #faults = '';

  constructor(folder: string) {
    super('isadoc', folder, {
      domDiff: false,
      onRequest: {
        [RELOADS_ADDRESS]: () => ({
          headers: { 'Content-Type': 'text/plain' },
          body: String(this.browsers.reloads),
        }),
      },
      messageOnStart: () => false,
      logger: { info() {}, log() {}, error: console.error },
    });
    this.#folder = folder;
    this.browsers = new Browsers(folder, () => this.reload());
  }

  /** Shows pages of a build that is still under way. */
  showAhead(pages: readonly SitePage[]): void {
    for (const page of pages) writeFileSync(join(this.#folder, page.path), this.#layout(page));
    this.browsers.notePagesAhead();
  }

  showBuild(faults: string): void {
    this.browsers.noteBuild(faults !== this.#faults);
    this.#faults = faults;
  }

  /** The server's own handler throws for a bad address or a file that has just gone, which would end the process. */
  override async onRequestHandler(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isWithinSite(request.url ?? '')) return refuse(response, 400, 'This is no address within the site.');
    try {
      const successor = this.#successorOf(request.url ?? '');
      if (successor === undefined) await super.onRequestHandler(request, response);
      else response.writeHead(307, { Location: `/${successor}` }).end();
    } catch (error) {
      console.error(`Cannot serve ${request.url}: ${messageOf(error)}`);
      refuse(response, 500, 'This address cannot be served.');
    }
  }

  /** Where to send a browser that shows a chapter whose title has just been edited. */
  #successorOf(address: string): string | undefined {
    const { pathname } = new URL(address, 'http://localhost');
    const path = pathname.slice(pathname.startsWith(this.publicPath) ? this.publicPath.length : 1);
    return existsSync(join(this.#folder, decodeURIComponent(path)))
      ? undefined
      : this.renamedPages.successorOf(path);
  }

  override mapUrlToFilePath(address: string): { statusCode: number } {
    const find = (): { statusCode: number } => {
      const found = super.mapUrlToFilePath(address);
      return found.statusCode === 404 && address.startsWith(this.publicPath)
        ? super.mapUrlToFilePath(address.slice(this.publicPath.length - 1))
        : found;
    };
    const found = find();
    if (found.statusCode === 404) this.browsers.noteMiss(address, () => find().statusCode !== 404);
    return found;
  }

  override renderFile(file: string, response: ServerResponse): unknown {
    this.browsers.noteFetch(relativeWithSlashes(this.#folder, file));
    return super.renderFile(file, response);
  }

  /** Starts listening, and gives the address. Without a port, it takes the first free one from 8080. */
  async listen(host: string, port: number | undefined): Promise<string> {
    const { server } = this;
    // Its own handler would try the next port without our host.
    server.removeAllListeners('error');
    for (let attempt = 0; !server.listening; attempt++) {
      const failure = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
        server
          .once('error', resolve)
          .listen({ host, port: port ?? DEFAULT_PORT + attempt }, () => resolve(undefined));
      });
      if (failure && (failure.code !== 'EADDRINUSE' || port !== undefined || attempt >= PORTS_TO_TRY)) {
        throw new UsageError(
          `Cannot listen there (${failure.message}). Choose another place with --host or --port`,
        );
      }
    }
    // A connection for reloads that breaks concerns only its browser.
    this.updateServer.on('connection', (socket: EventEmitter) => socket.on('error', () => {}));
    return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  }

  override augmentContentWithNotifier(content: string, ...rest: unknown[]): string {
    const panel = this.#faults
      ? toHtml([
          element('pre', { id: 'isadoc-faults', role: 'alert', style: PANEL_STYLE }, [
            textNode(this.#faults),
          ]),
        ])
      : '';
    return super.augmentContentWithNotifier(
      content.replace(/<\/body>|$/, (end) => panel + catchingUp(this.browsers.reloads) + end),
      ...rest,
    );
  }
}
