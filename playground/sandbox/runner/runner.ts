import type { Program, ProgramSchema } from "../../compile/program";
import { groupByCause } from "../../hints/causes";
import { hintsForThrow } from "../../hints/rules/thrown-rules";
import { unlessItFails } from "../../report/explain/unless-it-fails";
import { copyContainers } from "../../report/values/containers";
import { outermostSchema } from "../../report/verdict/choose-schema";
import { verdictOf } from "../../report/verdict/describe-parse";
import { verdictOfProblem } from "../../report/verdict/empty-replies";
import type { Problem, Replies, RunNotice } from "../../report/verdict/replies";
import type { Parsed } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { schemaParts } from "../../zod/schema-parts";
import type { Handlers, ParseRequest, Requests } from "../protocol";
import { Definer } from "./define";
import { problemOf } from "./failure";
import { inputValue } from "./input-value";
import type { Realm } from "./realm";
import type { RealmSupply } from "./realm-supply";
import { assumptionsOf, unsetVariables, withAllMissing } from "./schema-needs";
import { findSchema, listSchemas, subjectFor } from "./schemas";
import { isTimeless } from "./timeless";

export type Parse = {
  realm: Realm;
  request: ParseRequest;
  subject: Subject;
  input: unknown;
  parsed: Parsed;
  wasAsync: boolean;
  /** The positions of each cause's issues. */
  groups: number[][];
};

const NETWORK_NOTICE: RunNotice = {
  kind: "network",
  text: "The code called fetch, and the playground has no network. This result is what happens when that request fails.",
};

/** Slower definitions are not run ahead, because an edit of the schema would have to wait for them. */
const QUICK_MS = 20;

const CALLBACK_SIGNS = /=>|\bfunction\b|\bclass\b|\w\s*\([^()]*\)\s*\{/;
const PROMISE_WORDS = /\basync\b|Promise|\.then\b|Async\b|\bfetch\b|\.subtle\b/;

/** Gives the verdicts of one program. */
export class Runner implements Handlers<"inspect" | "parse"> {
  private readonly definer: Definer;
  /** A run of the code that has defined its schemas and parsed nothing, saved for the next parse of this schema. */
  private untouched: { realm: Realm; schema: string } | undefined;
  last: Parse | Problem | undefined;
  /** The request behind `last`. */
  lastRequest: ParseRequest | undefined;
  private lastSchema: string | undefined;
  private namesCallbacks: boolean | undefined;
  private namesPromises: boolean | undefined;

  constructor(
    readonly program: Program,
    private readonly supply: RealmSupply,
    /** Tells the watchdog whether the user's code is running. */
    readonly announce: (isUsersTurn: boolean, position?: number) => void,
  ) {
    this.definer = new Definer(program, supply);
  }

  get version(): string {
    return this.supply.version;
  }

  /** Zod itself never changes an input; only a callback can. */
  get hasCallbacks(): boolean {
    this.namesCallbacks ??= this.program.modules.some(({ code }) => CALLBACK_SIGNS.test(code));
    return this.namesCallbacks;
  }

  /** Zod meets a promise with errors of several kinds. Code that makes no promise threw by itself. */
  get mayMakePromises(): boolean {
    this.namesPromises ??= this.program.modules.some(({ code }) => PROMISE_WORDS.test(code));
    return this.namesPromises;
  }

  /** Each input meets newly defined schemas, so that no callback remembers an earlier one. */
  async freshRealm(schema: string | undefined, setUp?: (realm: Realm) => void): Promise<Realm> {
    const saved = this.untouched;
    this.untouched = undefined;
    if (saved && saved.schema === schema && !setUp) return saved.realm;
    return this.definer.define(schema === undefined ? undefined : findSchema(this.program, schema)?.file, setUp);
  }

  /** Defines the schemas for the next parse before it is asked for. Returns false if that is not safe or not quick. */
  defineAhead(): boolean {
    const schema = this.lastSchema;
    if (schema === undefined || this.definer.lastMs > QUICK_MS || !isTimeless(this.program)) return false;
    // Such code awaits nothing, so this ends before the next message is read.
    this.freshRealm(schema).then(
      (realm) => (this.untouched = { realm, schema }),
      () => undefined,
    );
    return true;
  }

  /** Drops the last run of the code and its parse, so that their memory can be freed. */
  forget(): void {
    this.definer.current = undefined;
    this.untouched = undefined;
    this.last = undefined;
    this.lastRequest = undefined;
  }

  async inspect({ schema: wanted, preferred }: Requests["inspect"]): Promise<Replies["inspect"]> {
    let realm = await this.freshRealm(wanted ?? preferred);
    const listed = listSchemas(realm);
    const automatic =
      listed.find(({ id }) => id === preferred) ?? outermostSchema(listed, this.program.modules[0]?.name);
    const id = wanted ?? automatic?.id;
    const chosen = id === undefined ? undefined : findSchema(this.program, id);
    const outline: Replies["inspect"] = {
      schemas: listed,
      selected: chosen?.id,
      setAside: realm.setAside,
      hints: [],
      notices: [],
      logs: [...realm.recorder.logs],
      locales: [],
      hasCodec: false,
    };
    if (!chosen) return { ...outline, problem: this.whyNoSchema(realm, wanted) };
    try {
      if (!realm.states.get(chosen.file)?.started) realm = await this.freshRealm(chosen.id);
      const { schema, adapter } = subjectFor(realm, chosen.id);
      const mentionsCodec = this.program.modules.some(
        ({ code, library }) => !library && /codec|stringbool/i.test(code),
      );
      const hasCodec =
        mentionsCodec && unlessItFails(() => schemaParts(schema, adapter).some(({ view }) => view.pipe?.codec));
      if (!mentionsCodec && !this.program.schemas.some(({ inline }) => inline))
        this.untouched = { realm, schema: chosen.id };
      const assumed = assumptionsOf(realm, chosen).map((text): RunNotice => ({ kind: "assumption", text }));
      const notices = [...realm.notices.values(), ...unsetVariables(realm, chosen), ...assumed];
      return { ...outline, notices, locales: adapter.locales(), hasCodec: hasCodec === true };
    } catch (error) {
      const problem = problemOf(error, this.program.modules);
      return { ...outline, problem, hints: hintsForThrow(problem, realm) };
    }
  }

  private whyNoSchema(realm: Realm, wanted: string | undefined): Problem {
    if (wanted !== undefined) return { status: "error", message: `There is no schema called ${wanted}.` };
    const [first] = realm.setAside;
    const aside = first ? ` A statement was set aside: ${first.reason}` : "";
    return {
      status: "error",
      message: `No Zod schema was found. Define one, such as const User = z.object({ name: z.string() }).${aside}`,
    };
  }

  /** Synchronous first, as most callers parse: the order of issues can differ between the two. */
  async run(request: ParseRequest, async = false): Promise<Parse> {
    const time = (isUsersTurn: boolean): unknown => request.isLarge && this.announce(isUsersTurn);
    time(true);
    const { realm, subject } = await this.freshSubject(request.schema);
    const { schema, adapter } = subject;
    time(request.input.kind === "code");
    if (request.locale) adapter.setLocale(request.locale);
    const [given] = await inputValue(request.input, realm);
    const value = subject.prepare ? subject.prepare(given) : given;
    const input = this.hasCallbacks ? copyContainers(value) : value;
    time(true);
    let outcome: Parsed | { thrown: unknown };
    try {
      outcome = await adapter.parse(schema, value, { async, encode: request.encode });
    } catch (thrown) {
      outcome = { thrown };
    }
    time(false);
    // Zod meets a promise with errors of several kinds. One that the user's code threw comes back the second time.
    if (!async && ("thrown" in outcome || adapter.metPromise(outcome))) return this.run(request, true);
    const touched = realm.takeTouched();
    if (touched)
      realm.refuse(withAllMissing(realm, findSchema(this.program, request.schema) as ProgramSchema, touched));
    if ("thrown" in outcome) throw outcome.thrown;
    const groups = groupByCause(outcome.ok ? [] : outcome.issues, input);
    return { realm, request, subject, input, parsed: outcome, wasAsync: async, groups };
  }

  async parse(request: Requests["parse"]): Promise<Replies["parse"]> {
    this.lastSchema = request.schema;
    this.lastRequest = request;
    this.last = await this.run(request).catch((error: unknown) => problemOf(error, this.program.modules));
    const verdict =
      "parsed" in this.last
        ? verdictOf(this.last.parsed, this.last.groups, this.last.subject.adapter, request.brief)
        : verdictOfProblem(this.last);
    const realm = this.definer.current as Realm;
    const { recorder } = realm;
    recorder.muted = true;
    return { ...verdict, logs: recorder.logs, droppedLogs: recorder.dropped, notices: this.noticesOf(realm) };
  }

  /** What the verdicts of a run rest on. */
  noticesOf({ notices }: Realm): RunNotice[] {
    return [...notices.values(), ...(this.supply.triedNetwork() ? [NETWORK_NOTICE] : [])];
  }

  /** The value that an input stands for, which may use the code's own names. It is in a list, as it may be a promise. */
  inputIn(input: ParseRequest["input"], realm: Realm): ReturnType<typeof inputValue> {
    return inputValue(input, realm);
  }

  /** The schema as its file defines it, with nothing parsed yet. */
  async freshSubject(schema: string): Promise<{ realm: Realm; subject: Subject }> {
    const realm = await this.freshRealm(schema);
    return { realm, subject: subjectFor(realm, schema) };
  }

  /** A schema of a run that has already happened. Throws if it cannot be had. */
  subjectIn(realm: Realm, schema: string): Subject {
    return subjectFor(realm, schema);
  }

  /** Describes what the user's code threw. */
  problemFrom(error: unknown): Problem {
    return problemOf(error, this.program.modules);
  }

  /** The subject of the last parse, unless the schemas have been defined again since. */
  parsedSubject(schema: string): Subject | undefined {
    const { last } = this;
    return last && "parsed" in last && last.realm === this.definer.current && last.request.schema === schema
      ? last.subject
      : undefined;
  }
}
