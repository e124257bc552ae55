import type { Proposal } from '../rules.ts';
import type { Arbitration } from '../tile-sets.ts';

/** Keeps each player's total and warnings from round to round. */
export class Tally {
  readonly totals: Map<string, number>;
  private readonly warnings = new Map<string, number>();
  private readonly rules: Arbitration;

  constructor(players: string[], rules: Arbitration) {
    this.totals = new Map(players.map((player) => [player, 0]));
    this.rules = rules;
  }

  /** Adds the bonuses and penalties that follow from the rules, and sets each proposal's running total. */
  settle(proposals: Proposal[], playedScore: number | undefined): void {
    const best = proposals.reduce((most, proposal) => Math.max(most, proposal.score), 0);
    const leaders = proposals.filter((proposal) => proposal.score === best);
    const alone = leaders.length === 1 && best > 0 && this.totals.size >= this.rules.soloPlayers;

    for (const proposal of proposals) {
      const adjustments = [...(proposal.given ?? []), -this.penalty(proposal)];
      if (alone && proposal === leaders[0] && playedScore !== undefined) {
        adjustments.push(best >= playedScore ? this.rules.soloBonus : this.rules.bestBonus);
      }
      const counted = adjustments.filter((points) => points !== 0);
      proposal.adjustments = counted.length > 0 ? counted : undefined;
      proposal.total = counted.reduce(
        (sum, points) => sum + points,
        (this.totals.get(proposal.player) ?? 0) + proposal.score,
      );
      this.totals.set(proposal.player, proposal.total);
    }
  }

  private penalty({ player, warnings = 0 }: Proposal): number {
    const before = this.warnings.get(player) ?? 0;
    this.warnings.set(player, before + warnings);
    const charged = (count: number) => Math.max(0, count - this.rules.freeWarnings);
    return (charged(before + warnings) - charged(before)) * this.rules.warningPenalty;
  }
}
