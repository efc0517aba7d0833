// Apart from cache-folder.ts, since the package's public types must do without Node's own.

/** The folder for what is kept between builds. By default it is in the user's cache, and with `false` there is none. */
export type CacheOption = string | false | undefined;
