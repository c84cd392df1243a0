import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// Figures from Karlen 2020, and the archived counts behind them.

/** α₀ and α₁ for each of the 18 delay settings. */
export const TABLE_1 = [
  [0.333, 0.114],
  [0.334, 0.112],
  [0.338, 0.11],
  [0.407, 0.103],
  [0.4, 0.1],
  [0.396, 0.1],
  [0.497, 0.079],
  [0.489, 0.085],
  [0.477, 0.092],
  [0.503, 0.154],
  [0.516, 0.148],
  [0.524, 0.139],
  [0.39, 0.102],
  [0.4, 0.1],
  [0.411, 0.098],
  [0.33, 0.072],
  [0.336, 0.074],
  [0.344, 0.075],
];

/** Ontario: the fit, and the mean and standard deviation of fits to simulated samples. */
export const TABLE_2 = [
  { name: 'initial size', digits: 1, values: [29, 26.4, 6.3] },
  { name: 'α₀', digits: 3, values: [0.632, 0.638, 0.033] },
  { name: 'α₁', digits: 3, values: [0.202, 0.205, 0.007] },
  { name: 'α₂', digits: 3, values: [0.128, 0.127, 0.004] },
  { name: 'anomaly', digits: 0, values: [3727, 3722, 598] },
];

/** Ontario: α₀ to α₂, then δ₀ to δ₂. */
export const TABLE_3 = {
  mean: [0.648, 0.206, 0.131, 0.177, 0.027, -0.019],
  systematic: [0.096, 0.032, 0.025, 0.01, 0.002, 0.003],
  statistical: [0.033, 0.007, 0.004, 0.008, 0.004, 0.003],
};

/** By state: its name in the archive, Table 4's d₁ and d₂, its δ₀ to δ₃, and Table 5's means and standard deviations. */
export const TABLES_4_AND_5 = (
  [
    ['de-bw', 'Baden-Württemberg', [12, 24], [288, 105, -49, -60], [283, 119, -48, -65], [24, 7, 2, 9]],
    ['de-by', 'Bayern', [14, 23], [256, 160, -49, -41], [238, 186, -49, -46], [22, 11, 2, 10]],
    ['de-be', 'Berlin', [7, 20], [402, 131, -38, -21], [394, 150, -38, -36], [36, 13, 5, 36]],
    ['de-bb', 'Brandenburg', [10, 26], [345, 102, -31, -86], [342, 113, -29, -88], [36, 19, 7, 27]],
    ['de-hh', 'Hamburg', [9, 20], [410, 122, -43, -61], [401, 141, -43, -75], [29, 16, 5, 31]],
    ['de-he', 'Hessen', [11, 23], [354, 78, -31, -26], [365, 96, -31, -29], [39, 13, 4, 10]],
    ['de-ni', 'Niedersachsen', [5, 21], [494, 160, -39, 2], [470, 175, -38, -1], [19, 10, 3, 7]],
    ['de-nw', 'Nordrhein-Westfalen', [5, 22], [274, 134, -38, -29], [207, 156, -37, -33], [46, 9, 2, 7]],
    ['de-rp', 'Rheinland-Pfalz', [9, 23], [483, 75, -47, -28], [467, 92, -46, -37], [23, 11, 4, 21]],
    ['de-sl', 'Saarland', [13, 28], [282, 108, -73, -31], [264, 122, -69, -55], [31, 15, 9, 43]],
    ['de-sn', 'Sachsen', [10, 23], [426, 108, -45, -33], [396, 132, -45, -41], [31, 15, 6, 22]],
    ['de-sh', 'Schleswig-Holstein', [8, 21], [355, 148, -41, -56], [332, 173, -40, -68], [32, 24, 7, 32]],
    ['de-th', 'Thüringen', [15, 20], [287, 117, -17, -29], [295, 173, -16, -29], [27, 56, 6, 13]],
  ] as const
).map(([id, name, days, ...thousandths]) => {
  const [deltas, means, sds] = thousandths.map((row) => row.map((value) => value / 1000));
  return { id, name, transitions: [...days, 66], deltas, means, sds };
});

/** One region's columns of a file in the archive, by their names. The first row is 1 March 2020. */
export function archived(folder: string, file: string, region: string): Record<string, (number | null)[]> {
  const [header, ...rows] = readFileSync(join(folder, 'archive', file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const own = rows.filter((row) => row[1] === region);
  return Object.fromEntries(header.map((name, i) => [name, own.map((row) => (row[i] === '' ? null : Number(row[i])))]));
}

/** The paper's states, each with its cumulative counts and pyPM's own fit to them. */
export function paperStates(folder: string) {
  const fits = JSON.parse(readFileSync(join(folder, 'reference/pypm/german-state-fits.json'), 'utf8'));
  return TABLES_4_AND_5.map((state) => {
    const { total_cases, total_deaths } = archived(folder, 'german-states-2020-06-25.csv', state.name);
    const pypm = fits[state.id];
    return { ...state, pypm, cases: total_cases.slice(0, pypm.days), deaths: total_deaths.slice(0, pypm.days) };
  });
}
