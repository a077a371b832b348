import type { ProjectionStatus } from '../event-sourcing/index.js';
import { describeProgress } from './projections-progress.js';
import { tableLines } from './table-lines.js';
import { inert } from './terminal.js';

const HEADINGS = ['name', 'state', 'code', 'live', 'shadow', 'archive'];

/** A table of projections with their versions, and below it what is under way or wrong. */
export function describeProjections(projections: readonly ProjectionStatus[]): string {
  if (projections.length === 0) return 'There are no projections.';
  const table = tableLines([HEADINGS, ...projections.map(cells)]);
  return [...table, ...projections.flatMap(remarks)].map(inert).join('\n');
}

function cells({ name, state, codeVersion, live, shadow, archive, head }: ProjectionStatus): string[] {
  return [
    name,
    state === 'following' ? `following, at ${live?.position} of ${head}` : state,
    versionText(codeVersion),
    versionText(live?.version),
    shadow ? `v${shadow.version} ${shadow.stage}, at ${shadow.position} of ${head}` : '-',
    versionText(archive?.version),
  ];
}

function versionText(version?: number | null): string {
  return version ? `v${version}` : '-';
}

function remarks({ name, outdated, busy, progress, error, drift }: ProjectionStatus): string[] {
  const lines = drift.map((difference) => `changed without a new version or a migration: ${difference}`);
  if (error) lines.push(`the last operation failed: ${error}`);
  if (progress?.target) lines.push(`${progress.step} is under way, ${describeProgress(progress)}`);
  else if (busy) lines.push(`${progress?.step ?? 'an operation'} is under way`);
  else if (outdated) lines.push(`its version is not built yet. Run: annals projections rebuild ${name}`);
  return lines.map((line) => `${name}: ${line}`);
}
