type Snapshot = {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
  strings: string[];
};

/** What V8 keeps beside compiled code, to find it again and to throw it away. */
const CODE_RECORDS = /^system \/ (WeakArrayList|ProtectedFixedArray|SharedFunctionInfoWrapper)/;

/**
 * Chromium's own records: its performance timeline, about 0.8 kB for each interaction, and its caches of styles. They grow
 * faster on a busy machine, and no page can free them. Elements and listeners have other names, and so still count.
 */
const BROWSER_RECORDS = /^(blink::|Performance\w+Timing$)/;

/** The bytes in a heap snapshot. Compiled code grows for as long as V8 finds hot functions, and is no leak. */
export function splitHeap(snapshotText: string): { code: number; data: number } {
  const { snapshot, nodes, strings }: Snapshot = JSON.parse(snapshotText);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const bytes = { code: 0, data: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const field = (name: string): number => nodes[at + fields.indexOf(name)] ?? 0;
    const [type, name = ""] = [types[0][field("type")], strings[field("name")]];
    if (type === "native" && BROWSER_RECORDS.test(name)) continue;
    const isCode = type === "code" || CODE_RECORDS.test(name);
    bytes[isCode ? "code" : "data"] += field("self_size");
  }
  return bytes;
}
