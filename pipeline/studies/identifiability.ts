import { sum } from 'd3-array';
import { minimise } from '../math/nelder-mead.ts';
import { type Sigmoid, sigmoidAt } from './sigmoid.ts';

/** Bertschinger's Figure 6. `rate` is both γ_I and γ_R. */
export const MODEL = { population: 1e8, beta: 0.3, rate: 0.2, observedFraction: 0.1, shiftDays: 5, days: 140 };
const STEPS_PER_DAY = 4;

/** People susceptible, newly infected (I), and past the test, whether seen or not (O + U); and all cases seen. */
type State = [susceptible: number, infected: number, tested: number, observed: number];

export interface Epidemic {
  susceptible: number[];
  observed: number[];
  beta: number[];
}

type Transmission = (time: number, susceptible: number) => number;

/** The equations of section 3.1, by the classical Runge–Kutta method: a state for every step. */
function integrate(start: State, fraction: number, beta: Transmission, days: number, stepsPerDay: number): State[] {
  const { population, rate } = MODEL;
  const slope = (time: number, [s, i, t]: number[]): State => {
    const infections = (beta(time, s) * s * (i + t)) / population;
    return [-infections, infections - rate * i, rate * (i - t), fraction * rate * i];
  };
  const h = 1 / stepsPerDay;
  const states = [start];
  for (let step = 0; step < days * stepsPerDay; step++) {
    const state = states[step];
    const ahead = (by: number, k: State) => slope(step * h + by, state.map((value, i) => value + by * k[i]));
    const k1 = slope(step * h, state);
    const k2 = ahead(h / 2, k1);
    const k3 = ahead(h / 2, k2);
    const k4 = ahead(h, k3);
    states.push(state.map((value, i) => value + (h * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6) as State);
  }
  return states;
}

function daily(states: State[], beta: Transmission, stepsPerDay: number): Epidemic {
  const days = states.filter((_, step) => step % stepsPerDay === 0).slice(0, MODEL.days + 1);
  return {
    susceptible: days.map(([susceptible]) => susceptible),
    observed: days.map((state) => state[3]),
    beta: days.map(([susceptible], day) => beta(day, susceptible)),
  };
}

/** An epidemic that is mostly unseen and ends by immunity, and its twins, which are fully seen and end by measures. */
export function twinEpidemics(): { hidden: Epidemic; exact: Epidemic; approximate: Epidemic; sigmoid: Sigmoid } {
  const { population, beta, observedFraction: alpha, shiftDays, days } = MODEL;
  // Twice as fine as the twins, whose half steps need its states.
  const fine = 2 * STEPS_PER_DAY;
  const hidden = integrate([population - 1, 1, 0, 0], alpha, () => beta, days + shiftDays, fine);
  const [susceptible, infected, tested, observed] = hidden[shiftDays * fine];
  const start: State = [population - alpha * (population - susceptible), alpha * infected, alpha * tested, observed];
  const twin = (transmission: Transmission, steps = STEPS_PER_DAY) =>
    daily(integrate(start, 1, transmission, days, steps), transmission, steps);

  // The twin has α times the contagious and needs α times the infections, so α cancels: β′ = β S(t + τ) / S′(t).
  const exact = twin((time, own) => (beta * hidden[Math.round((time + shiftDays) * fine)][0]) / own);
  const sigmoidOf = ([before, after, midpoint, width]: number[]): Sigmoid => ({ before, after, midpoint, width });
  const misfit = (point: number[]) => {
    const sigmoid = sigmoidOf(point);
    return sum(twin((time) => sigmoidAt(sigmoid, time), 1).observed, (total, day) => (total - exact.observed[day]) ** 2);
  };
  const sigmoid = sigmoidOf(minimise(misfit, [beta, beta / 10, days / 2, 5], [0.01, 0.01, 5, 1], 300));
  return { hidden: daily(hidden, () => beta, fine), exact, approximate: twin((time) => sigmoidAt(sigmoid, time)), sigmoid };
}
