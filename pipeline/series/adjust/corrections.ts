import { sum } from 'd3-array';
import type { Adjustment } from '../adjusted.ts';
import { type Block, neighbours } from './block.ts';
import { redistribute } from './redistribute.ts';

/** What a negative report still has to take from other days. */
export interface Debt {
  amount: number;
  note: Adjustment;
}

const REVERSAL_DAYS = 21;

/**
 * Replaces each negative report by the new cases it hides, and cancels it against a nearby report that was too large
 * by about as much. What is left is owed by earlier days.
 */
export function liftCorrections(reports: Block[]): Debt[] {
  const debts: Debt[] = [];
  let total = 0;
  const totals = reports.map((report) => (total += report.amount));
  reports.forEach((report, index) => {
    if (report.amount >= 0) return;
    const { from, to } = report;
    const note: Adjustment = { kind: 'correction', at: to, from, to, amount: -report.amount };
    const hidden = hiddenCount(reports, index);
    report.amount = hidden < totals[index] / 2 ? hidden : 0;
    const debt = { amount: note.amount + report.amount, note };
    cancelAgainstSpike(reports, index, debt);
    debts.push(debt);
  });
  return debts;
}

/** Takes each debt out of earlier days, and out of the next ones if those hold too little. */
export function settleDebts(blocks: Block[], debts: Debt[]): void {
  for (const { amount, note } of debts) {
    const end = blocks.findLastIndex((block) => block.to < note.at) + 1;
    const held = sum(blocks.slice(0, end), (block) => block.amount);
    const taken = Math.min(amount, held);
    if (taken > 0) note.from = Math.min(note.from, redistribute(blocks, end, -taken));
    let owed = amount - taken;
    for (let i = end; i < blocks.length && owed > 0; i++) {
      const paid = Math.min(owed, blocks[i].amount);
      blocks[i].amount -= paid;
      owed -= paid;
      note.to = Math.max(note.to, blocks[i].to);
    }
  }
}

/** The same weekday's report, a week before or after. Nothing is assumed for the very last report. */
function hiddenCount(reports: Block[], index: number): number {
  const day = reports[index].to;
  if (!reports.some((report) => report.to > day && report.amount > 0)) return 0;
  const sameWeekday = reports.filter((report) => Math.abs(report.to - day) === 7 && report.amount >= 0);
  return sameWeekday.length === 0 ? 0 : Math.min(...sameWeekday.map((report) => report.amount));
}

function cancelAgainstSpike(reports: Block[], index: number, debt: Debt): void {
  const [spike, ...others] = [
    ...neighbours(reports, index, -1, REVERSAL_DAYS),
    ...neighbours(reports, index, 1, REVERSAL_DAYS / 3),
  ]
    .filter((report) => report.amount > 0)
    .sort((a, b) => b.amount - a.amount);
  if (!spike) return;
  const usual = others[Math.floor(others.length / 2)]?.amount ?? 0;
  const excess = spike.amount - usual;
  const standsOut = spike.amount > 2 * (others[0]?.amount ?? 0);
  if (!standsOut || excess < debt.amount / 2 || debt.note.amount < excess / 4) return;
  const cancelled = Math.min(excess, debt.amount);
  spike.amount -= cancelled;
  debt.amount -= cancelled;
  debt.note.from = Math.min(debt.note.from, spike.from);
  debt.note.to = Math.max(debt.note.to, spike.to);
}
