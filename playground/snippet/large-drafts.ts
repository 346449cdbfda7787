import { differenceOf } from "../text/difference";
import type { TextStore } from "./indexed-texts";

// A draft that is too large for `localStorage` is kept in IndexedDB, each version under the key `<id>@<time>`. A page
// can close before such a write ends, so the draft's small entry is written first and says how to do without it:
//
//   large:<time>                   that version is safe
//   large:<time> ⏎ <patch>         if it is not there, apply this JSON to an earlier version
//   large:<time> ⏎ <older entry>   if it is not there, the older entry is the best there is
//
// A draft from before versions had keys is under `<id>` alone.

const HEAD = /^large:(\d+)\n?/;

type Patch = [baseTime: number, start: number, end: number, text: string];
type Version = { time: number; text: string };

/** Reads and writes one draft's small entry. Writing throws if it does not fit. */
export type Entry = { read(): string | null; write(value: string): void };

/** `isBehind`: the newest version never reached storage, and this is the one before it. */
export type Found = { text: string; isBehind?: boolean };

/** The time of saving, if this entry stands for a large draft. */
export function largeTime(entry: string): number | undefined {
  const [, time] = HEAD.exec(entry) ?? [];
  return time === undefined ? undefined : Number(time);
}

export class LargeDrafts {
  /** A version that is known to be safe, of the draft that was last read or written. Patches start from it. */
  private base: (Version & { id: string }) | undefined;

  constructor(private readonly texts: TextStore) {}

  private async version(id: string, time: number): Promise<string | undefined> {
    // The time inside an early draft would make every patch start at its first line.
    const text = (await this.texts.get(`${id}@${time}`)) ?? (await this.texts.get(id))?.replace(/"savedAt":\d+,/, "");
    if (text !== undefined) this.base = { id, time, text };
    return text;
  }

  async read(id: string, entry: string): Promise<Found | undefined> {
    const time = largeTime(entry);
    if (time === undefined) return { text: entry };
    const rest = entry.replace(HEAD, "");
    const text = await (rest ? this.texts.get(`${id}@${time}`) : this.version(id, time));
    if (text !== undefined || !rest) return text === undefined ? undefined : { text };
    if (!rest.startsWith("[")) {
      const older = await this.read(id, rest);
      return older && { text: older.text, isBehind: true };
    }
    const [baseTime, start, end, inserted]: Patch = JSON.parse(rest);
    const base = await this.version(id, baseTime);
    return base === undefined ? undefined : { text: base.slice(0, start) + inserted + base.slice(end) };
  }

  /** Writes the entry at once, and throws if it cannot. Resolves to whether the version itself became safe. */
  write(id: string, { time, text }: Version, entry: Entry): Promise<boolean> {
    const head = `large:${time}`;
    const older = entry.read();
    const base = this.base?.id === id ? this.base : undefined;
    const writePatch = (from: Version): boolean => {
      const edit = differenceOf(from.text, text);
      try {
        entry.write(`${head}\n${JSON.stringify([from.time, edit.start, edit.end, edit.text] satisfies Patch)}`);
        return true;
      } catch {
        return false;
      }
    };
    // The base is still there only if the entry names it.
    if (!base || !older?.includes(String(base.time)) || !writePatch(base))
      entry.write(older ? `${head}\n${older}` : head);
    const settle = async (): Promise<boolean> => {
      // A newer write still leans on the earlier versions, and removes them when it ends.
      if (largeTime(entry.read() ?? "") !== time) return true;
      entry.write(head);
      this.base = { id, time, text };
      void this.remove(id, time);
      return true;
    };
    return this.texts
      .set(`${id}@${time}`, text)
      .then(settle)
      .catch(() => false);
  }

  /** Removes the versions of a draft from before this time. One that is left behind only takes room. */
  async remove(id: string, before: number): Promise<void> {
    const isOlder = (key: string): boolean =>
      key === id || (key.startsWith(`${id}@`) && Number(key.slice(id.length + 1)) < before);
    await this.texts
      .keys()
      .then((keys) => this.texts.remove(keys.filter(isOlder)))
      .catch(() => undefined);
  }
}
