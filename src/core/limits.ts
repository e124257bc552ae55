export const LIMITS = {
  /** Variations inside one another. Reading and drawing them recurses. */
  variationDepth: 100,
  /** Bytes in an article or a game file. */
  fileSize: 200 * 1024 * 1024,
};
