type Snapshot = {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
  strings: string[];
};

/** What V8 keeps beside compiled code, to find it again and to throw it away. */
const CODE_RECORDS = /^system \/ (WeakArrayList|ProtectedFixedArray|SharedFunctionInfoWrapper)/;

/** What Chromium notes of each interaction for its own performance timeline, about 0.8 kB. No page can free it. */
const TIMING_RECORDS = /PerformanceEventTiming|SoftNavigation|ContentfulPaint|blink::(TextRecord|TaskAttribution)/;

/** The bytes in a heap snapshot. Compiled code grows for as long as V8 finds hot functions, and is no leak. */
export function splitHeap(snapshotText: string): { code: number; data: number } {
  const { snapshot, nodes, strings }: Snapshot = JSON.parse(snapshotText);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const bytes = { code: 0, data: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const field = (name: string): number => nodes[at + fields.indexOf(name)] ?? 0;
    const [type, name = ""] = [types[0][field("type")], strings[field("name")]];
    if (type === "native" && TIMING_RECORDS.test(name)) continue;
    const isCode = type === "code" || CODE_RECORDS.test(name);
    bytes[isCode ? "code" : "data"] += field("self_size");
  }
  return bytes;
}
