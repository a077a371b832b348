/** What the layout needs of a node. */
interface Linked {
  id: string;
  parentId?: string | null;
}

/** A node's cell in the drawing. */
export interface Placed<Node> {
  node: Node;
  column: number;
  row: number;
  parent?: Placed<Node>;
}

/** Causes go left of their effects, and the first effect stays on its cause's row. In reading order. */
export function place<Node extends Linked>(nodes: Node[]): Placed<Node>[] {
  const effects = new Map<string | null | undefined, Node[]>(nodes.map(({ id }) => [id, []]));
  const roots: Node[] = [];
  for (const node of nodes) (effects.get(node.parentId) ?? roots).push(node);

  const placed = new Map<string, Placed<Node>>();
  // Every node follows the roots, so that one in a cycle of imported ids is drawn too.
  const stack: { node: Node; parent?: Placed<Node> }[] = [...roots, ...nodes]
    .reverse()
    .map((node) => ({ node }));
  let last: Placed<Node> | undefined;
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, parent } = next;
    if (placed.has(node.id)) continue;
    const row = !last ? 0 : last === parent ? last.row : last.row + 1;
    last = { node, parent, row, column: parent ? parent.column + 1 : 0 };
    placed.set(node.id, last);
    for (const effect of effects.get(node.id)!.toReversed()) stack.push({ node: effect, parent: last });
  }
  return [...placed.values()];
}
