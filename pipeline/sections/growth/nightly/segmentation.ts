import { cumsum, range } from 'd3-array';

/** The cost of the best line so far, as a function of its height at its last corner: curvature·(h − at)² + least. */
interface Ending {
  curvature: number;
  at: number;
  least: number;
  /** The corner before, and how its best height follows from this one's. */
  previous: number;
  offset: number;
  factor: number;
}

export interface Corner {
  day: number;
  height: number;
}

export interface SegmentationRules {
  /** What a corner must save in weighted squares. */
  penalty: number;
  shortest: number;
  /** The first and last day for a corner. */
  earliest: number;
  latest: number;
}

/** A week's count stands for its middle day, this long after its first. */
export const MID_WEEK = 3;
const DAYS_BETWEEN_CANDIDATES = 2;
/** Keeps a height defined where no week has weight. */
const FAINT_PULL = 1e-6;
/** A segment's cost only rises as it gets longer, but for rounding and that pull, which come to far less than this. */
const COST_SLACK = 1;

/**
 * A continuous broken line through ln(weekly cases), from day 0 to the end, by dynamic programming over its corners.
 * Only the cheapest way to reach each corner is kept, so it is near the optimum: it is where the real fit starts.
 */
export function brokenLine(values: Float64Array, weights: Float64Array, rules: SegmentationRules): Corner[] {
  const end = 7 * values.length;
  const days = [0, ...range(rules.earliest, rules.latest + 1, DAYS_BETWEEN_CANDIDATES), end];
  const running = (term: (time: number, value: number) => number): Float64Array =>
    cumsum([0, ...weights.map((weight, week) => (weight > 0 ? weight * term(7 * week + MID_WEEK, values[week]) : 0))]);
  const [w, wt, wtt] = [running(() => 1), running((t) => t), running((t) => t * t)];
  const [wy, wty, wyy] = [running((_, y) => y), running((t, y) => t * y), running((_, y) => y * y)];
  const weeksBefore = days.map((day) => Math.max(0, Math.ceil((day - MID_WEEK) / 7)));

  const endings: Ending[] = [{ curvature: FAINT_PULL, at: 0, least: 0, previous: -1, offset: 0, factor: 0 }];

  /** The best line that runs straight from one corner to another. */
  function extended(from: number, to: number): Ending {
    const before = endings[from];
    const start = days[from];
    const length = days[to] - start;
    // Sums over the segment's weeks, with u running from 0 at its start to 1 at its end.
    const a = weeksBefore[from];
    const b = weeksBefore[to];
    const total = w[b] - w[a];
    const times = wt[b] - wt[a];
    const heights = wy[b] - wy[a];
    const u = (times - start * total) / length;
    const uu = (wtt[b] - wtt[a] - 2 * start * times + start * start * total) / length ** 2;
    const uy = (wty[b] - wty[a] - start * heights) / length;
    // The height at the start is minimised out.
    const startCurvature = before.curvature + total - 2 * u + uu;
    const offset = (before.curvature * before.at + heights - uy) / startCurvature;
    const factor = (uu - u) / startCurvature;
    const curvature = uu - factor * factor * startCurvature + FAINT_PULL;
    const at = (uy + factor * offset * startCurvature) / curvature;
    const constant = before.least + before.curvature * before.at ** 2 + wyy[b] - wyy[a] - startCurvature * offset ** 2;
    return { curvature, at, least: constant - curvature * at * at + rules.penalty, previous: from, offset, factor };
  }

  /** What the line from each corner cost when it was last tried. Most are soon far too dear ever to be tried again. */
  const lastCost = new Float64Array(days.length);
  for (let to = 1; to < days.length; to++) {
    let best = { ...endings[0], least: Infinity };
    const worthTrying = extended(Math.max(endings[to - 1].previous, 0), to).least + COST_SLACK;
    for (let from = 0; from < to; from++) {
      if (from > 0 && days[to] < end && days[to] - days[from] < rules.shortest) break;
      if (lastCost[from] > worthTrying || endings[from].least >= best.least) continue;
      const ending = extended(from, to);
      lastCost[from] = ending.least;
      if (ending.least < best.least) best = ending;
    }
    endings.push(best);
  }

  const corners: Corner[] = [];
  for (let index = days.length - 1, height = endings[index].at; index >= 0; index = endings[index].previous) {
    corners.unshift({ day: days[index], height });
    height = endings[index].offset + endings[index].factor * height;
  }
  return corners;
}
