import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { Range } from "../../text/position";
import { InputError, once, type Span } from "../reading";
import { checkDepth, type Warnings } from "../warnings";

/** Aliases of aliases can stand for billions of values in a few lines. */
const MAX_EXPANDED = 10_000_000;

type Open = { isMapping: boolean; members: number; keys?: Set<string>; anchor?: string; sizeBefore: number };

function inspectScalar(text: string, { valueStart, valueEnd, style }: ScalarEvent, warnings: Warnings): boolean {
  const first = text.charCodeAt(valueStart);
  if (style !== SCALAR_STYLE.PLAIN || !(first >= 0x2b && first <= 0x39)) return true;
  const written = text.slice(valueStart, valueEnd);
  if (/^0\d+$/.test(written)) warnings.leadingZero(written, valueStart);
  else if (/^\d+\.\d*0$/.test(written)) warnings.trailingZero(written, valueStart);
  else if (written.length > 15) warnings.number(written, Number(written), valueStart);
  return !/^[-+]?\.(inf|nan)$|^-0+(\.0*)?$|e\+?\d{3}/i.test(written);
}

/** Checks the limits and warns of what is lost. Says which documents hold something, and whether JSON could carry them. */
export function inspectYaml(text: string, events: Event[], warnings: Warnings): { filled: boolean[]; isJson: boolean } {
  const filled: boolean[] = [];
  const open: Open[] = [];
  const sizes = new Map<string, number>();
  let size = 0;
  let isJson = true;
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed?.anchor !== undefined) sizes.set(closed.anchor, size - closed.sizeBefore);
      continue;
    }
    if (event.type === EVENT_ID.DOCUMENT) {
      open.push({ isMapping: false, members: 0, sizeBefore: size });
      continue;
    }
    const parent = open[open.length - 1] as Open;
    const isKey = parent.isMapping && parent.members++ % 2 === 0;
    const anchor = event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : undefined;
    if (open.length === 1) filled.push(event.type !== EVENT_ID.SCALAR || event.valueStart >= 0);
    if (event.type === EVENT_ID.ALIAS) {
      // An alias inside its own anchor makes a cycle.
      isJson &&= sizes.has(anchor ?? "");
      size += sizes.get(anchor ?? "") ?? 1;
      if (size > MAX_EXPANDED)
        throw new InputError(
          `The aliases stand for more than ${MAX_EXPANDED.toLocaleString("en")} values.`,
          event.anchorStart,
        );
      continue;
    }
    if (event.tagStart >= 0) {
      isJson = false;
      warnings.yamlTag(text.slice(event.tagStart, event.tagEnd), event.tagStart);
    }
    if (event.type === EVENT_ID.SCALAR) {
      if (anchor !== undefined) sizes.set(anchor, 1);
      if (!isKey) isJson = inspectScalar(text, event, warnings) && isJson;
      else if (text[event.valueStart] !== "<") {
        parent.keys ??= new Set();
        warnings.key(parent.keys, getScalarValue(text, event), event.valueStart);
      }
    } else {
      if (anchor !== undefined) sizes.delete(anchor);
      checkDepth(open.length, event.start);
      open.push({ isMapping: event.type === EVENT_ID.MAPPING, members: 0, anchor, sizeBefore: size });
    }
    size++;
  }
  return { filled, isJson };
}

/** The place of each document's value. */
export function yamlSpans(text: string, events: Event[]): Span[] {
  // For each collection, the index of the event that closes it.
  const lasts = new Int32Array(events.length);
  const open: number[] = [];
  for (const [index, { type }] of events.entries()) {
    lasts[index] = index;
    if (type === EVENT_ID.POP) lasts[open.pop() ?? 0] = index;
    else if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) open.push(index);
  }
  const membersOf = (first: number, end: number): number[] => {
    const members: number[] = [];
    for (let index = first; index < end; index = (lasts[index] ?? end) + 1) members.push(index);
    return members;
  };
  const rangeAt = (index: number): Range | undefined => {
    const event = events[index];
    if (event?.type === EVENT_ID.ALIAS) return { start: event.anchorStart - 1, end: event.anchorEnd };
    if (event?.type === EVENT_ID.SCALAR) {
      const quote = Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
      return event.valueStart < 0 ? undefined : { start: event.valueStart - quote, end: event.valueEnd + quote };
    }
    if (!event || !("start" in event)) return undefined;
    let last = lasts[index] ?? index;
    while (last > index && events[last]?.type === EVENT_ID.POP) last--;
    return { start: event.start, end: Math.max(event.start + 1, (last > index && rangeAt(last)?.end) || 0) };
  };
  const spanAt = (index: number, key?: Range): Span => {
    const { type } = events[index] as Event;
    const children = (): Map<string, Span> => {
      const members = membersOf(index + 1, lasts[index] ?? index);
      if (type === EVENT_ID.SEQUENCE)
        return new Map(members.map((member, position) => [String(position), spanAt(member)]));
      return new Map(
        members.flatMap((member, position) => {
          const name = events[member];
          const isKey = position % 2 === 0 && name?.type === EVENT_ID.SCALAR;
          return isKey ? [[getScalarValue(text, name), spanAt(member + 1, rangeAt(member))] as const] : [];
        }),
      );
    };
    const hasMembers = type === EVENT_ID.SEQUENCE || type === EVENT_ID.MAPPING;
    // An empty value has no text of its own, so its key stands for it.
    return {
      range: rangeAt(index) ?? key ?? { start: 0, end: 0 },
      key,
      children: hasMembers ? once(children) : undefined,
    };
  };
  return membersOf(0, events.length).map((document) => spanAt(document + 1));
}
