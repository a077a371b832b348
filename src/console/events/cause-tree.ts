import type { CauseNode, CauseTree } from '../api-types.js';

const MAX_NODES = 300;
const MAX_ANCESTORS = 100;

/**
 * The nodes that are connected with one, parents first. If there are too many, its causes are kept first, then its
 * effects, then the rest. Metadata is the host's to set, so parents may be missing or form a circle.
 */
export function treeAround(id: string, all: readonly CauseNode[]): CauseTree {
  const byId = new Map(all.map((node) => [node.id, node]));
  const children = new Map<string | null, CauseNode[]>(all.map((node) => [node.id, []]));
  for (const node of byId.values()) children.get(node.parentId)?.push(node);

  const line = new Set<CauseNode>();
  let above = byId.get(id);
  for (; above && !line.has(above) && line.size < MAX_ANCESTORS; above = byId.get(above.parentId ?? ''))
    line.add(above);
  let truncated = above !== undefined && !line.has(above);

  const kept = new Set(line);
  for (const start of line) {
    const queue = [start];
    for (const node of queue) {
      for (const child of children.get(node.id) ?? []) {
        if (kept.has(child)) continue;
        if (kept.size >= MAX_NODES) truncated = true;
        else {
          queue.push(child);
          kept.add(child);
        }
      }
    }
  }

  const root = [...line][line.size - 1];
  const below = (node: CauseNode): CauseNode[] =>
    (children.get(node.id) ?? []).flatMap((child) =>
      kept.has(child) && child !== root ? [child, ...below(child)] : [],
    );
  return { nodes: [{ ...root, parentId: null }, ...below(root)], truncated };
}
