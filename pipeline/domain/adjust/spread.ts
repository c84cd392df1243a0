import { clamp, HALF_A_CASE } from '../../math/scalars.ts';
import type { AdjustedCounts } from '../series/adjusted.ts';
import type { Counts } from '../series/series.ts';
import { amountOf, type Block, spanOf } from './block.ts';

/** The totals are made exact afterwards, so the curve need only come close to them. */
const ROUNDS = 6;
/** Beyond the first and last knot the curve goes on, but no faster than doubling or halving in this many days. */
const FASTEST_DOUBLING_DAYS = 3;
const STEEPEST = Math.LN2 / FASTEST_DOUBLING_DAYS;

interface Knot extends Block {
  isBatch: boolean;
}

/**
 * Daily values that keep every block's total. They follow a curve that is exponential between the blocks' middles,
 * so that steady growth reported in batches comes back as steady growth, up to the last day.
 */
export function spreadBlocks(blocks: Block[], length: number): Pick<AdjustedCounts, 'values' | 'spans'> {
  const curve = new Float64Array(length).fill(1);
  for (const run of adjoiningRuns(blocks)) for (const knots of aroundBatches(knotsOf(run))) fitCurve(knots, curve);
  return alongCurve(blocks, curve);
}

function alongCurve(blocks: Block[], curve: Float64Array): Pick<AdjustedCounts, 'values' | 'spans'> {
  const values: Counts = new Array(curve.length).fill(null);
  const spans: number[] = new Array(curve.length).fill(1);
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks[i];
    const total = totalOver(curve, block);
    for (let day = block.from; day <= block.to; day++) {
      values[day] = block.from === block.to ? block.amount : block.amount * (curve[day] / total);
      spans[day] = spanOf(block);
    }
  }
  return { values, spans };
}

function adjoiningRuns(blocks: Block[]): Block[][] {
  const runs: Block[][] = [];
  for (let start = 0, end = 1; end <= blocks.length; end++) {
    if (end < blocks.length && blocks[end].from === blocks[end - 1].to + 1) continue;
    runs.push(blocks.slice(start, end));
    start = end;
  }
  return runs;
}

/** Single days are pooled, up to a week of them: one noisy day should not bend the batch beside it. */
function knotsOf(run: Block[]): Knot[] {
  const knots: Knot[] = [];
  for (let start = 0, end = 1; end <= run.length; end++) {
    if (end < run.length && spanOf(run[start]) === 1 && spanOf(run[end]) === 1 && end - start < 7) continue;
    knots.push({
      from: run[start].from,
      to: run[end - 1].to,
      amount: Math.max(amountOf(run, start, end), HALF_A_CASE),
      isBatch: spanOf(run[start]) > 1,
    });
    start = end;
  }
  return knots;
}

/** Only batches need the curve, and with each round of fitting a knot bends it one knot further away. */
function aroundBatches(knots: Knot[]): Knot[][] {
  const stretches: { start: number; end: number }[] = [];
  for (let i = 0; i < knots.length; i++) {
    if (!knots[i].isBatch) continue;
    const last = stretches.at(-1);
    if (last && i - ROUNDS < last.end) last.end = i + ROUNDS + 1;
    else stretches.push({ start: Math.max(0, i - ROUNDS), end: i + ROUNDS + 1 });
  }
  return stretches.map(({ start, end }) => knots.slice(start, end));
}

/** Draws the curve through the knots' rates, and moves each knot until the curve holds its total. */
function fitCurve(knots: Block[], curve: Float64Array): void {
  if (knots.length < 2) return;
  const logs = new Float64Array(knots.length);
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < knots.length; i++) {
      logs[i] += Math.log(knots[i].amount / (round === 0 ? spanOf(knots[i]) : totalOver(curve, knots[i])));
    }
    drawThrough(knots, logs, curve);
  }
}

const middleOf = ({ from, to }: Block): number => (from + to) / 2;

/** An exponential piece from each knot's middle to the next, and one beyond each end. `logs` are the heights. */
function drawThrough(knots: Block[], logs: Float64Array, curve: Float64Array): void {
  const last = knots.length - 1;
  for (let piece = -1; piece <= last; piece++) {
    const between = clamp(piece, 0, last - 1);
    const slope = (logs[between + 1] - logs[between]) / (middleOf(knots[between + 1]) - middleOf(knots[between]));
    const growth = piece === between ? slope : clamp(slope, -STEEPEST, STEEPEST);
    const knot = Math.max(piece, 0);
    const from = piece < 0 ? knots[0].from : Math.ceil(middleOf(knots[piece]));
    const to = piece === last ? knots[last].to : Math.floor(middleOf(knots[piece + 1]));
    const factor = Math.exp(growth);
    let value = Math.exp(logs[knot] + growth * (from - middleOf(knots[knot])));
    for (let day = from; day <= to; day++, value *= factor) curve[day] = Math.max(value, Number.MIN_VALUE);
  }
}

function totalOver(curve: Float64Array, block: Block): number {
  let total = 0;
  for (let day = block.from; day <= block.to; day++) total += curve[day];
  return total;
}
