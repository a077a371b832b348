/** A table, which Prettier then lines up. */
export function table(headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '-'), ...rows].map(line).join('\n');
}

export function code(text) {
  return `\`${text}\``;
}

export function block(lines) {
  return ['```text', ...lines, '```'].join('\n');
}

export function page(title, ...parts) {
  return [`# ${title}`, '<!-- Written by `npm run api`. -->', ...parts.flat(Infinity)].join('\n\n');
}
