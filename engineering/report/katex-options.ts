/** For TeX that users wrote: no links or pictures, and nothing larger than a few lines. */
export const KATEX_OPTIONS = { strict: false, trust: false, maxSize: 10, maxExpand: 2000 } as const;
