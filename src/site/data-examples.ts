/** Programs that fetch one report from this site. They need nothing beyond their language's standard library. */
export function dataExamples(urls: { index: string; json: string; csv: string }): { language: string; code: string }[] {
  return [
    { language: 'curl', code: `curl -fsS ${urls.index} -o index.json\ncurl -fsS ${urls.csv} | tail -n 3` },
    {
      language: 'Python',
      code: `import json
from urllib.request import urlopen

report = json.load(urlopen("${urls.json}"))
trend = report["reproduction"]["trend"]
print(report["region"]["name"], trend["category"], trend["estimate"])`,
    },
    {
      language: 'R',
      code: `days <- read.csv("${urls.csv}")
known <- days[!is.na(days$r_weekly), ]
print(tail(known[c("date", "r_weekly", "r_weekly_lower", "r_weekly_upper")]))`,
    },
  ];
}
