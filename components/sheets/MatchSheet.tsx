/** @jsxImportSource preact */
import { wordsText as text } from '#text/words';
import type { MoveNode } from '../../src/core/record.ts';
import { type Player, placeName, type Round } from '../../src/games/words/rules.ts';
import { MoveLink } from '../viewer/MoveLink.tsx';
import { Notes } from '../viewer/Notes.tsx';
import { Legend } from './Legend.tsx';
import { ProposalCells, proposedNode, ScoreText, type SheetProps } from './ProposalCells.tsx';
import { RackText, WordText } from './TileText.tsx';

const { columns } = text;

/** One player's proposals stand beside the plays; those of several stand under them. */
interface Layout {
  list: SheetProps;
  beside?: Player;
  under: Player[];
}

const PlayHeadings = () => (
  <>
    <th scope="col" class="kb-place">
      <abbr title={columns.place}>{columns.placeShort}</abbr>
    </th>
    <th scope="col">{columns.word}</th>
    <th scope="col" class="kb-figure">
      {columns.score}
    </th>
    <th scope="col" class="kb-figure">
      {columns.total}
    </th>
  </>
);

const Head = ({ beside }: Layout) => (
  <thead>
    {beside && (
      <tr class="kb-groups">
        <td colSpan={2} />
        <th scope="colgroup" colSpan={4} class="kb-place">
          {columns.played}
        </th>
        <th scope="colgroup" colSpan={4} class="kb-place">
          {beside.name}
        </th>
      </tr>
    )}
    <tr>
      <th scope="col" class="kb-figure">
        <abbr title={columns.round}>{columns.roundShort}</abbr>
      </th>
      <th scope="col">{columns.rack}</th>
      <PlayHeadings />
      {beside && <PlayHeadings />}
    </tr>
  </thead>
);

function RoundRows({ node, list, beside, under }: Layout & { node: MoveNode<Round> }) {
  const { move: round } = node;
  const { play } = round;
  const step = list.tree.stepOf(node);
  const proposalOf = (player: Player) =>
    round.proposals.find((proposal) => proposal.player === player.acronym);
  const own = beside && proposalOf(beside);
  return (
    <tbody>
      <tr
        class={step.choices.includes(list.current) ? 'kb-round kb-chosen' : 'kb-round'}
        onClick={() => list.go(step)}
      >
        <th scope="row" class="kb-figure">
          <MoveLink step={step} list={list}>
            {round.number}
          </MoveLink>
        </th>
        <td>
          <RackText round={round} />
          {round.chosen && <span class="kb-remark"> {text.chosen}</span>}
        </td>
        <td class="kb-place">{play && placeName(play)}</td>
        <td>
          {play ? (
            <WordText play={play} layout={list.record.setup.layout} />
          ) : (
            <span class="kb-remark">{text.notPlayed}</span>
          )}
        </td>
        <td class="kb-figure">{play && <ScoreText score={play.score} play={play} />}</td>
        <td class="kb-figure">{play && round.total}</td>
        {own ? (
          <ProposalCells node={node} proposal={own} list={list} />
        ) : (
          beside && <td colSpan={4} class="kb-place" />
        )}
      </tr>
      {under.map((player) => {
        const proposal = proposalOf(player);
        const proposed = proposedNode(node, proposal);
        return (
          proposal && (
            <tr
              key={player.acronym}
              class="kb-proposal"
              onClick={() => list.go(proposed ? list.tree.stepOf(proposed) : step)}
            >
              <td />
              <th scope="row" title={player.name}>
                {player.acronym}
              </th>
              <ProposalCells node={node} proposal={proposal} list={list} />
            </tr>
          )
        );
      })}
      {node.after && (
        <tr class="kb-round-note">
          <td />
          <td colSpan={beside ? 9 : 5}>
            <Notes notes={node.after} step={step} list={list} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** A body, not a foot: browsers repeat a table's foot on every printed page. */
function Totals({ list, beside, under }: Layout) {
  const rounds = list.record.moves.map((node) => node.move);
  const played = rounds.at(-1)?.total ?? 0;
  const totals = new Map(
    rounds.flatMap((round) => round.proposals.map(({ player, total }) => [player, total])),
  );
  const totalOf = (player: Player) => totals.get(player.acronym) ?? 0;
  const share = (player: Player) => played > 0 && text.shareOfPlayed(totalOf(player) / played);
  return (
    <tbody class="kb-totals">
      <tr>
        <th scope="row" colSpan={5}>
          {text.totals}
        </th>
        <td class="kb-figure">{played}</td>
        {beside && (
          <>
            <td colSpan={3} class="kb-place kb-remark">
              {share(beside)}
            </td>
            <td class="kb-figure kb-own">{totalOf(beside)}</td>
          </>
        )}
      </tr>
      {under
        .toSorted((a, b) => totalOf(b) - totalOf(a))
        .map((player) => (
          <tr key={player.acronym}>
            <th scope="row" colSpan={3}>
              {player.name === player.acronym ? player.name : `${player.name} (${player.acronym})`}
            </th>
            <td colSpan={2} class="kb-remark">
              {share(player)}
            </td>
            <td class="kb-figure kb-own">{totalOf(player)}</td>
          </tr>
        ))}
    </tbody>
  );
}

export function MatchSheet(list: SheetProps) {
  const { record, tree } = list;
  const players = record.setup.players.filter(({ acronym }) => !list.player || acronym === list.player);
  const layout: Layout =
    players.length === 1 ? { list, beside: players[0], under: [] } : { list, under: players };
  return (
    <div class="kb-sheet">
      <Notes notes={record.intro} step={tree.start} list={list} />
      <Legend setup={record.setup} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table */}
      {/* biome-ignore lint/a11y/useSemanticElements: it groups a table, not form fields */}
      <div class="kb-scroll" role="group" aria-label={text.sheetOf(record.title)} tabIndex={0}>
        <table>
          <caption>{text.sheet}</caption>
          <Head {...layout} />
          {record.moves.map((node) => (
            <RoundRows key={node.key} node={node} {...layout} />
          ))}
          <Totals {...layout} />
        </table>
      </div>
    </div>
  );
}
