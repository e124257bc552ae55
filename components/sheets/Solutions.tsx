/** @jsxImportSource preact */
import { useMemo, useRef, useState } from 'preact/hooks';
import { analysisText } from '#text/analysis';
import { wordsText } from '#text/words';
import type { MoveNode } from '../../src/core/record.ts';
import type { Analysis, Round, Solution } from '../../src/games/words/rules.ts';
import { MoveLink } from '../viewer/MoveLink.tsx';
import type { SheetProps } from './ProposalCells.tsx';
import { Choice, ListCredit } from './parts.tsx';
import { SolutionRows } from './SolutionRows.tsx';
import { type Filter, filterSolutions, NO_FILTER } from './solution-filter.ts';
import { useSolver } from './solving.ts';
import { RackText } from './TileText.tsx';

const text = analysisText.solutions;
const PAGE = 100;

function Filters({ filter, onChange }: { filter: Filter; onChange(filter: Filter): void }) {
  const field = (name: keyof Filter, label: string, type: 'text' | 'number') => (
    <label>
      <span>{label}</span>
      <input
        type={type as 'text'}
        min={type === 'number' ? 0 : undefined}
        autocomplete="off"
        value={filter[name]}
        onInput={(event) => onChange({ ...filter, [name]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="kb-tools">
      {field('word', text.word, 'text')}
      {field('place', text.place, 'text')}
      {field('leastScore', text.leastScore, 'number')}
      {field('tiles', text.tiles, 'number')}
      <Choice
        label={text.sort}
        value={filter.sort}
        options={Object.entries(text.sorts)}
        onChange={(sort) => onChange({ ...filter, sort })}
      />
    </div>
  );
}

function RoundSolutions({
  list,
  node,
  analysis,
}: {
  list: SheetProps;
  node: MoveNode<Round>;
  analysis: Analysis;
}) {
  const solve = useSolver(list);
  const section = useRef<HTMLDivElement>(null);
  const [all, setAll] = useState<Solution[] | 'loading' | 'failed'>();
  const [filter, setFilter] = useState(NO_FILTER);
  const [limit, setLimit] = useState(PAGE);
  const isOpen = Array.isArray(all);
  const matching = useMemo(() => (isOpen ? filterSolutions(all, filter) : analysis.first), [all, filter]);
  const left = isOpen ? matching.length - limit : analysis.solutions - matching.length;

  const showMore = async () => {
    if (isOpen) return setLimit(limit + PAGE);
    if (list.current.node?.key !== node.key) list.go(list.tree.stepOf(node));
    setAll('loading');
    const solved = await solve(node);
    setAll(solved?.solutions ?? 'failed');
    // The button that had the focus may be gone, and the filters are what comes next.
    if (solved) setTimeout(() => section.current?.querySelector('input')?.focus({ preventScroll: true }));
  };
  const { number, turn } = node.move;
  const name = turn ? wordsText.turn(number) : wordsText.round(number);
  const status =
    all === 'loading'
      ? analysisText.loading
      : all === 'failed'
        ? analysisText.loadFailed
        : isOpen && text.matching(matching.length, all.length);
  return (
    <div ref={section} class="kb-solutions">
      <p class="kb-round-heading">
        <MoveLink step={list.tree.stepOf(node)} list={list}>
          <strong>{name}</strong>
        </MoveLink>{' '}
        {turn && `${list.record.setup.players[turn.player]?.name} · `}
        <RackText round={node.move} />
        {` · ${text.count(analysis.solutions)} ${turn?.partial ? text.partial : ''}`}
      </p>
      {isOpen && (
        <Filters
          filter={filter}
          onChange={(changed) => {
            setFilter(changed);
            setLimit(PAGE);
          }}
        />
      )}
      {matching.length > 0 && (
        <table aria-label={wordsText.tableOf(analysisText.panels.solutions, name)}>
          <SolutionRows list={list} node={node} solutions={matching.slice(0, limit)} />
        </table>
      )}
      <p class="kb-tools">
        {left > 0 && (
          <button type="button" onClick={showMore}>
            {isOpen ? text.showMore(left) : text.showAll(analysis.solutions)}
          </button>
        )}
        <output>{status}</output>
      </p>
    </div>
  );
}

export function Solutions(list: SheetProps) {
  const { record, options } = list;
  return (
    <div class="kb-sheet kb-dense kb-rounds">
      <ListCredit setup={record.setup} />
      {record.moves
        .filter(({ key }) => !options.round || key === options.round)
        .map(
          (node) =>
            node.move.analysis && (
              <RoundSolutions key={node.key} list={list} node={node} analysis={node.move.analysis} />
            ),
        )}
    </div>
  );
}
