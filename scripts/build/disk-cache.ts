import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fingerprint } from "./fingerprint";

/** JSON values in a folder. A value is found again only while the files in `dependencies` are unchanged. */
export class DiskCache {
  private readonly stamp: string;

  constructor(
    private readonly folder: string,
    dependencies: string[],
  ) {
    this.stamp = fingerprint(dependencies);
  }

  private pathOf(key: string): string {
    return `${this.folder}/${createHash("sha1").update(this.stamp).update(key).digest("hex")}.json`;
  }

  read<Value>(key: string): Value | undefined {
    const path = this.pathOf(key);
    return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
  }

  write<Value>(key: string, value: Value): Value {
    const path = this.pathOf(key);
    mkdirSync(this.folder, { recursive: true });
    // Renamed into place, so that a test running alongside never reads half a file.
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(value));
    renameSync(`${path}.${process.pid}`, path);
    return value;
  }
}
