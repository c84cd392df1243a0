const POLYLINE = /^[MLZ\d.,e+-]*$/;
const COMMAND = /([ML])([^,]+),([^MLZ]+)|Z/g;

/** Shortens every number in an attribute to two decimals. */
export function roundNumbers(text: string): string {
  return text.replace(/-?\d+\.\d{3,}(e-\d+)?|-?\d+(\.\d+)?e-\d+/g, (number) =>
    String(Math.round(Number(number) * 100) / 100),
  );
}

/** `M0,10.04L5.51,10L9,10L9,2` → `M0 10h9v-8`: relative steps, in tenths of a unit, with level runs joined. */
export function compactPath(path: string): string {
  if (!POLYLINE.test(path)) return roundNumbers(path);
  let result = '';
  let x = 0;
  let y = 0;
  let level = 0;
  const endLevelRun = (): void => {
    if (level !== 0) result += `h${tenths(level)}`;
    level = 0;
  };
  for (const [, command, textX, textY] of path.matchAll(COMMAND)) {
    if (command === undefined) {
      endLevelRun();
      result += 'z';
      continue;
    }
    // Steps are taken between rounded positions, so that rounding errors cannot add up.
    const dx = Math.round(Number(textX) * 10) - x;
    const dy = Math.round(Number(textY) * 10) - y;
    x += dx;
    y += dy;
    if (command === 'L' && dy === 0 && dx * level >= 0) {
      level += dx;
      continue;
    }
    endLevelRun();
    if (command === 'M') result += `M${pair(x, y)}`;
    else if (dy === 0) level = dx;
    else result += dx === 0 ? `v${tenths(dy)}` : `l${pair(dx, dy)}`;
  }
  endLevelRun();
  return result;
}

function pair(x: number, y: number): string {
  return `${tenths(x)}${y < 0 ? '' : ' '}${tenths(y)}`;
}

function tenths(count: number): string {
  const size = Math.abs(count);
  return size > 0 && size < 10 ? `${count < 0 ? '-' : ''}.${size}` : String(count / 10);
}
