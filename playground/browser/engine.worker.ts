import { expose, transfer } from "comlink";
import type { Compiler } from "../compile/program";
import { sucraseCompiler } from "../compile/sucrase";
import { exportTest } from "../engine/export-test";
import { remember } from "../engine/remember";
import type { Report, RunOptions, VersionResult } from "../engine/report";
import { type EngineHost, Session } from "../engine/session";
import { shrink } from "../engine/shrink";
import { type Case, compareVersions, findRule, sampleInput, sketchSchema } from "../engine/tools";
import type { Library } from "../sandbox/sandbox";
import type { Snippet } from "../snippet/snippet";

// Reads, compiles and locates off the main thread. User code never runs here, only in the sandbox.

/** What only the page can do. */
export type PageServices = {
  startThread(port: MessagePort): Promise<number>;
  stopThread(id: number, unresponsive: boolean): void;
  zodBundle(name: string): Promise<string>;
  /** Loads esbuild while showing its progress. */
  loadCompiler(): Promise<void>;
  interim(session: number, run: number, report: Report): void;
};

let page: PageServices;
let esbuild: Compiler | undefined;
const sessions = new Map<number, Session>();

const host: EngineHost = {
  keepsSpare: true,
  zodBundle: remember((name: string) => page.zodBundle(name)),
  async compiler(code, dialect) {
    const standIn = esbuild ? undefined : await sucraseCompiler(code, dialect);
    if (standIn) return standIn;
    if (!esbuild) await page.loadCompiler();
    return esbuild?.(code, dialect);
  },
  async spawn() {
    const { port1, port2 } = new MessageChannel();
    const id = await page.startThread(transfer(port2, [port2]));
    return {
      post: (message) => port1.postMessage(message),
      listen(listener) {
        port1.onmessage = ({ data }) => listener(data);
      },
      stop(unresponsive) {
        port1.close();
        page.stopThread(id, unresponsive);
      },
    };
  },
};

/** Warmed up for the first playground that asks. */
let unclaimed: Session | undefined;

function claimSession(): Session {
  const session = unclaimed ?? new Session(host);
  unclaimed = undefined;
  return session;
}

const engine = {
  connect(services: PageServices, likely?: Library): void {
    page = services;
    if (!likely) return;
    unclaimed = new Session(host);
    unclaimed.warm(likely);
  },
  async startEsbuild(wasm: ArrayBuffer): Promise<void> {
    esbuild ??= await (await import("./start-esbuild")).startEsbuild(wasm);
  },
  run(id: number, run: number, snippet: Snippet, options: RunOptions): Promise<Report | undefined> {
    const session = sessions.get(id) ?? claimSession();
    sessions.set(id, session);
    return session.run(snippet, options, (report) => page.interim(id, run, report));
  },
  close(id: number): void {
    sessions.get(id)?.dispose();
    sessions.delete(id);
  },
  compareVersions: (subject: Case, progress: (result: VersionResult) => Promise<boolean> | boolean) =>
    compareVersions(host, subject, progress),
  findRule: (subject: Case, issue: number) => findRule(host, subject, issue),
  sampleInput: (subject: Case, seed: number) => sampleInput(host, subject, seed),
  sketchSchema: (subject: Case) => sketchSchema(host, subject),
  shrink: (subject: Case, issue: number) => shrink(host, subject, issue),
  exportTest: (subject: Case) => exportTest(host, subject),
};

export type Engine = typeof engine;

expose(engine);
postMessage("started");
