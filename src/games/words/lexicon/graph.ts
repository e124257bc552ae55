/** A node's letters are the bits of one 32-bit number. */
export const MOST_FACES = 32;

/**
 * A word list as a minimal graph. A node is the bit set of its letters, followed by one edge for each. An edge
 * is twice its target's index, plus 1 if a word ends with it. Index 0 is the node with no letters.
 */
export interface WordGraph {
  cells: Int32Array;
  root: number;
}

/** A word as tiles: each character's code is the index of a face in its tile set. */
export type TileWord = string;

export function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The edge that leaves `node` by the letter whose bit is given, or 0. */
export function edgeFrom(cells: Int32Array, node: number, bit: number): number {
  const letters = cells[node]!;
  return letters & bit ? cells[node + 1 + countBits(letters & (bit - 1))]! : 0;
}

export function hasWord({ cells, root }: WordGraph, word: TileWord): boolean {
  let edge = root << 1;
  for (let at = 0; at < word.length; at++) edge = edgeFrom(cells, edge >> 1, 1 << word.charCodeAt(at));
  return (edge & 1) === 1;
}

/** Builds the graph from the end of each word backwards, so that equal endings are stored once. */
export function buildGraph(words: TileWord[]): WordGraph {
  const sorted = words.toSorted();
  const cells = [0];
  const known = new Map<string, number>([['0', 0]]);

  /** The node for the words from `from` to `to`, which share their first `depth` tiles and go on. */
  function nodeOf(from: number, to: number, depth: number): number {
    const node = [0];
    let letters = 0;
    for (let at = from; at < to; ) {
      const letter = (sorted[at] as string).charCodeAt(depth);
      let longer = at;
      while (
        longer < to &&
        sorted[longer]?.length === depth + 1 &&
        sorted[longer]?.charCodeAt(depth) === letter
      )
        longer++;
      let end = longer;
      while (end < to && sorted[end]?.charCodeAt(depth) === letter) end++;
      letters |= 1 << letter;
      node.push(((end > longer ? nodeOf(longer, end, depth + 1) : 0) << 1) | (longer > at ? 1 : 0));
      at = end;
    }
    node[0] = letters;
    const key = node.join();
    if (!known.has(key)) known.set(key, cells.push(...node) - node.length);
    return known.get(key) as number;
  }

  const root = nodeOf(sorted.lastIndexOf('') + 1, sorted.length, 0);
  return { cells: Int32Array.from(cells), root };
}

/** The graph with a few more words. Their paths are copied to its end; the original is not changed. */
export function withWords(graph: WordGraph, words: TileWord[]): WordGraph {
  if (words.length === 0) return graph;
  const added: number[] = [];
  const cell = (index: number) => (graph.cells[index] ?? added[index - graph.cells.length]) as number;

  function insert(node: number, word: TileWord): number {
    const bit = 1 << word.charCodeAt(0);
    const letters = cell(node);
    const edges = Array.from({ length: countBits(letters) }, (_, index) => cell(node + 1 + index));
    const place = countBits(letters & (bit - 1));
    const old = letters & bit ? (edges.splice(place, 1)[0] as number) : 0;
    edges.splice(place, 0, word.length === 1 ? old | 1 : (insert(old >> 1, word.slice(1)) << 1) | (old & 1));
    return graph.cells.length + added.push(letters | bit, ...edges) - edges.length - 1;
  }

  const root = words.reduce(insert, graph.root);
  const cells = new Int32Array(graph.cells.length + added.length);
  cells.set(graph.cells);
  cells.set(added, graph.cells.length);
  return { cells, root };
}
