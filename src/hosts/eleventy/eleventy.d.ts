// Eleventy ships no types. These cover what isadoc calls.
declare module '@11ty/eleventy' {
  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: {
        configPath: false;
        quietMode: boolean;
        config(
          config: import('./templates.js').EleventyConfig & {
            benchmarks: { config: { setIsVerbose(isVerbose: boolean): void } };
          },
        ): void;
      },
    );
    disableLogger(): void;
    write(): Promise<unknown>;
  }
}

declare module '@11ty/eleventy-dev-server' {
  export default class DevServer {
    constructor(name: string, folder: string, options: object);
    readonly server: import('node:http').Server;
    readonly updateServer: import('node:events').EventEmitter;
    onRequestHandler(
      request: import('node:http').IncomingMessage,
      response: import('node:http').ServerResponse,
    ): Promise<void>;
    augmentContentWithNotifier(content: string, ...rest: unknown[]): string;
    mapUrlToFilePath(address: string): { statusCode: number };
    renderFile(file: string, response: import('node:http').ServerResponse): unknown;
    reload(): void;
  }
}
