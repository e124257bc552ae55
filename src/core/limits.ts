export const LIMITS = {
  /** Variations inside one another. Reading and drawing them recurses. */
  variationDepth: 100,
  /** Bytes in an article or a game file. */
  fileSize: 200 * 1024 * 1024,
  /** Bytes in a file whose ending does not say that it is a game. A larger one is taken for something else. */
  detectedFileSize: 5 * 1024 * 1024,
};
