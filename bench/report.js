/** A workload's medians for a person to read. */
export function report(name, { unit, ...sides }) {
  const lines = Object.entries(sides).map(([side, figure]) => {
    const ratio =
      side !== 'annals' && sides.annals && figure > 0
        ? `  annals/${side} = ${(sides.annals / figure).toFixed(2)}`
        : '';
    return `  ${side.padEnd(8)}${figure.toLocaleString('en-US', { maximumFractionDigits: figure < 10 ? 2 : 1 }).padStart(12)}${ratio}`;
  });
  return [`${name} (${unit})`, ...lines].join('\n');
}
