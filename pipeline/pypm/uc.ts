/** UC, the uncorrected circulating contagious population (Karlen 2020, section 3.4): those of them that tests find. */
export function uncorrectedContagious(contagious: number, totalReported: number, totalInfected: number): number {
  return totalInfected > 0 ? (contagious * totalReported) / totalInfected : 0;
}

export function perMillion(count: number, population: number): number {
  return (count * 1e6) / population;
}
