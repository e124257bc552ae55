// The Web Worker that solves rounds for a page.
import { hasWord, type WordGraph, withWords } from '../games/words/lexicon/graph.ts';
import { tileWord } from '../games/words/lexicon/list-spelling.ts';
import { unpackGraph } from '../games/words/lexicon/pack.ts';
import { Generator } from '../games/words/solver/generator.ts';
import type { SolveAnswer, Solved, SolveRequest } from '../games/words/solver/request.ts';
import { rankSolutions } from '../games/words/solver/solutions.ts';

const lists = new Map<string, Promise<WordGraph | undefined>>();

async function fetchList(url: string): Promise<WordGraph | undefined> {
  const gzipped = await fetch(url);
  const unzipped = new Response(gzipped.body?.pipeThrough(new DecompressionStream('gzip')));
  return unpackGraph(new Uint8Array(await unzipped.arrayBuffer()));
}

async function solve({ list, extra, set, position, rack, words }: SolveRequest): Promise<Solved | undefined> {
  if (!lists.has(list))
    lists.set(
      list,
      fetchList(list).catch(() => undefined),
    );
  const loaded = await lists.get(list);
  if (!loaded) {
    // The reader may try again.
    lists.delete(list);
    return undefined;
  }
  const graph = withWords(loaded, extra);
  return {
    solutions: rankSolutions(set, position, new Generator(set, graph).generate(position, rack)),
    unknown: words.filter((faces) => !hasWord(graph, tileWord(set, faces))),
  };
}

addEventListener('message', async ({ data }: MessageEvent<SolveRequest>) => {
  postMessage({ id: data.id, solved: await solve(data) } satisfies SolveAnswer);
});
