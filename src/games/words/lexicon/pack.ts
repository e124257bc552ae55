import { countBits, type WordGraph } from './graph.ts';

/** "KBW" and the version of this layout. */
const MAGIC = 0x4b425701;
const HEADER = 20;
const [ENDS_WORD, LAST_EDGE, NEW_NODE] = [32, 64, 128];

/**
 * A graph as bytes that compress well. Edges are listed depth first, one byte each. A node that is met for the
 * first time needs no number; the numbers of the others follow in three planes, from the low byte up.
 */
export function packGraph({ cells, root }: WordGraph, wordCount: number): Uint8Array {
  const labels: number[] = [];
  const targets: number[] = [];
  const numbers = new Map([[0, 0]]);
  const visit = (node: number) => {
    numbers.set(node, numbers.size);
    for (let letters = cells[node]!, at = node + 1; letters !== 0; at++) {
      const letter = countBits((letters & -letters) - 1);
      const edge = cells[at]!;
      const known = numbers.get(edge >> 1);
      letters &= letters - 1;
      labels.push(
        letter |
          (edge & 1 ? ENDS_WORD : 0) |
          (letters === 0 ? LAST_EDGE : 0) |
          (known === undefined ? NEW_NODE : 0),
      );
      if (known === undefined) visit(edge >> 1);
      else targets.push(known);
    }
  };
  if (root !== 0) visit(root);

  const bytes = new Uint8Array(HEADER + labels.length + 3 * targets.length);
  const header = new DataView(bytes.buffer);
  for (const [index, value] of [MAGIC, wordCount, numbers.size, labels.length, targets.length].entries())
    header.setUint32(4 * index, value);
  bytes.set(labels, HEADER);
  for (const plane of [0, 1, 2]) {
    bytes.set(
      targets.map((target) => target >> (8 * plane)),
      HEADER + labels.length + plane * targets.length,
    );
  }
  return bytes;
}

/** Undefined if the bytes are not a whole packed graph. */
export function unpackGraph(bytes: Uint8Array): (WordGraph & { wordCount: number }) | undefined {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER || header.getUint32(0) !== MAGIC) return undefined;
  const [wordCount = 0, nodeCount = 0, edgeCount = 0, targetCount = 0] = [4, 8, 12, 16].map((at) =>
    header.getUint32(at),
  );
  if (bytes.length !== HEADER + edgeCount + 3 * targetCount) return undefined;

  const cells = new Int32Array(nodeCount + edgeCount);
  const places = new Int32Array(nodeCount);
  const byte = (at: number) => bytes[at]!;
  let [label, target, numbered, free] = [HEADER, HEADER + edgeCount, 1, 1];
  const read = (): number => {
    const number = numbered++;
    const edges: number[] = [];
    let letters = 0;
    for (let flags = 0; !(flags & LAST_EDGE); ) {
      flags = byte(label++);
      letters |= 1 << (flags & 31);
      let node: number;
      if (flags & NEW_NODE) node = read();
      else
        node =
          places[
            byte(target) | (byte(target + targetCount) << 8) | (byte(target++ + 2 * targetCount) << 16)
          ]!;
      edges.push((node << 1) | (flags & ENDS_WORD ? 1 : 0));
    }
    places[number] = free;
    cells[free] = letters;
    cells.set(edges, free + 1);
    free += edges.length + 1;
    return places[number];
  };
  return { cells, root: edgeCount > 0 ? read() : 0, wordCount };
}
