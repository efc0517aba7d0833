// Eleventy ships no types. These cover what isadoc calls.
declare module '@11ty/eleventy' {
  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: {
        configPath: false;
        quietMode: boolean;
        config(config: import('./plugin.js').EleventyConfig): void;
      },
    );
    disableLogger(): void;
    write(): Promise<unknown>;
  }
}
