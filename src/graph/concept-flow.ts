import type { Place, TextFile } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../support/limits.ts';
import type { Concept } from '../track/model.ts';

export interface FlowEdge {
  from: string;
  to: string;
  place: Place;
}

const MERMAID_FENCE = /^(`{3,}|~{3,}) *mermaid.*\n([^]*?)^\1/gim;
/** An entity relationship or a flowchart arrow, with its label if it has one. */
const CONNECTOR = /[|}][|o](?:--|\.\.)[|o][|{]|--\s[^-]{1,80}\s-->|(?:-{2,}>|-\.+->|={2,}>|-{3,})(?:\s*\|[^|]*\|)?/;
const NODE = /^(.*?)\s*(?:[[({]+"?(.*?)"?[\])}]+)?$/;

const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu, '');

interface Drawing {
  /** Between the ids of nodes. */
  drawn: FlowEdge[];
  labels: Map<string, string>;
  /** The statement at which there came to be too many edges. Nothing from there on is read. */
  excess?: Place;
}

export function readDrawing(file: TextFile): Drawing {
  const labels = new Map<string, string>();
  const idOf = (node: string): string => {
    const [, id = '', label] = NODE.exec(node.replace(/\s+:.*|:::.*|:\s.*/, '').trim()) ?? [];
    if (label) labels.set(id, label);
    return id;
  };

  const drawn: FlowEdge[] = [];
  for (const { 0: fence, 2: diagram = '', index } of file.text.matchAll(MERMAID_FENCE)) {
    for (const statement of diagram.matchAll(/[^\n;]{1,1000}/g)) {
      if (statement[0].trimStart().startsWith('%%')) continue;
      const place = { file, offset: index + fence.indexOf('\n') + 1 + statement.index };
      const steps = statement[0].split(CONNECTOR).map((step) => step.split(/\s&\s(?![^["]*["\]])/).map(idOf));
      let previous: string[] = [];
      for (const step of steps) {
        if (drawn.length + previous.length * step.length > LIMITS.flowEdges) return { drawn, labels, excess: place };
        for (const from of previous) drawn.push(...step.map((to) => ({ from, to, place })));
        previous = step;
      }
    }
  }
  return { drawn, labels };
}

/** The prerequisites that a Mermaid diagram draws between concepts, which it names by slug or by name. */
export function readConceptFlow(file: TextFile, concepts: readonly Concept[]): FlowEdge[] {
  const { drawn, labels } = readDrawing(file);
  const slugs = new Map(
    concepts.flatMap(({ slug, title }) => [[fold(title), slug] as const, [fold(slug), slug] as const]),
  );
  // A node that is no concept, such as one still to be written, passes its prerequisites on.
  const slugOf = (id: string): string | undefined => slugs.get(fold(labels.get(id) ?? id)) ?? slugs.get(fold(id));
  const after = Map.groupBy(drawn, ({ from }) => from);
  return drawn.flatMap(({ from, to, place }) => {
    const start = slugOf(from);
    if (start === undefined) return [];
    const reached = new Set([to]);
    for (const id of reached) if (!slugOf(id)) for (const edge of after.get(id) ?? []) reached.add(edge.to);
    return [...reached].flatMap((id) => slugOf(id) ?? []).map((end) => ({ from: start, to: end, place }));
  });
}
