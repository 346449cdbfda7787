import { callsBehind, type Origin } from "../../../report/explain/origins";
import { childrenOf, startsWith, tagsOf, type Visit } from "../../../report/explain/walk-schema";
import { copyContainers, isObject } from "../../../report/values/containers";
import { previewValue, printValue } from "../../../report/values/print-value";
import type { Place } from "../../../report/verdict/replies";
import type { Path } from "../../../text/path";
import { messageOf } from "../../../text/words";
import type { Adapter, Issue, Schema } from "../../../zod/adapter";

// Follows a value through a schema by parsing it again with one more piece of the schema at each step.

const MAX_STEPS = 200;
const CONTAINERS = /^(object|array|tuple|record|map|set|intersection)$/;

export type TraceStep = {
  path: Path;
  title: string;
  outcome: "passed" | "changed" | "failed" | "skipped";
  before?: string;
  after?: string;
  detail?: string;
  place?: Place;
};

type Outcome = { ok: true; value: unknown } | { ok: false; issues: Issue[] };

export class Tracer {
  readonly steps: TraceStep[] = [];

  constructor(
    private readonly adapter: Adapter,
    private readonly origins: WeakMap<Schema, Origin>,
    /** Only the way to this path, and all below it, is traced. */
    private readonly target: Path,
  ) {}

  private async parse(schema: Schema, value: unknown): Promise<Outcome> {
    try {
      return await this.adapter.parse(schema, copyContainers(value), { async: true });
    } catch (error) {
      return { ok: false, issues: [{ code: "thrown", path: [], message: `It threw: ${messageOf(error)}` }] };
    }
  }

  /** The earliest call in the schema's chain whose result passes the test. */
  private placeOf(schema: Schema, test: (built: Schema) => boolean = (built) => built === schema): Place | undefined {
    const call = callsBehind(schema, this.origins).findLast((earlier) => test(earlier.schema));
    return call && { file: call.file, range: call.range };
  }

  private add(
    { path }: Visit,
    title: string,
    place: Place | undefined,
    before: unknown,
    outcome: Outcome,
    detail?: string,
  ): void {
    const changed = outcome.ok && printValue(outcome.value) !== printValue(before);
    this.steps.push({
      ...{ path, title, place, before: previewValue(before) },
      outcome: outcome.ok ? (changed ? "changed" : "passed") : "failed",
      after: outcome.ok ? previewValue(outcome.value) : undefined,
      detail: detail ?? (outcome.ok ? undefined : outcome.issues[0]?.message),
    });
  }

  private skip({ path }: Visit, title: string, place: Place | undefined, detail: string): void {
    this.steps.push({ path, title, place, outcome: "skipped", detail });
  }

  private inner(visit: Visit, schema: Schema, value: unknown): Promise<Outcome> {
    return this.trace({ schema, view: this.adapter.view(schema), value, path: visit.path });
  }

  private skipInner(visit: Visit, schema: Schema, why: string): void {
    this.skip(visit, this.adapter.view(schema).kind, this.placeOf(schema), why);
  }

  private async tracePipe(visit: Visit, bare: Schema, place: Place | undefined, result: Outcome): Promise<void> {
    const { in: first, out: second, codec } = visit.view.pipe as NonNullable<Visit["view"]["pipe"]>;
    const isTransform = (schema: Schema): boolean => this.adapter.view(schema).kind === "transform";
    // The same pipe into `any` shows what its first half hands on.
    const handedOn = (): Promise<Outcome> =>
      this.parse(
        this.adapter.replacePart(
          bare,
          second,
          this.adapter.build((z) => z.any()),
        ),
        visit.value,
      );
    let middle = isTransform(first) ? await handedOn() : await this.inner(visit, first, visit.value);
    if (isTransform(first)) this.add(visit, "preprocess", place, visit.value, middle);
    if (middle.ok && codec) {
      const before = middle.value;
      middle = await handedOn();
      this.add(visit, "decode", place, before, middle);
    }
    if (!middle.ok)
      this.skip(
        visit,
        isTransform(second) ? "transform" : "pipe",
        place,
        "An earlier step failed, so nothing is handed on.",
      );
    else if (isTransform(second)) this.add(visit, "transform", place, middle.value, result);
    else await this.inner(visit, second, middle.value);
  }

  private async traceWrapper(visit: Visit, inner: Schema, place: Place | undefined, result: Outcome): Promise<void> {
    const { view, value, schema } = visit;
    const isDefault = (view.kind === "default" || view.kind === "prefault") && value === undefined;
    const stops =
      (view.kind === "optional" && value === undefined && result.ok && result.value === undefined) ||
      (view.kind === "nullable" && value === null);
    if (isDefault && (view.kind === "prefault" || this.adapter.major === 3)) {
      const fallback = view.defaultValue?.();
      this.add(visit, view.kind, place, value, { ok: true, value: fallback });
      await this.inner(visit, inner, fallback);
    } else if (isDefault || stops) {
      this.add(visit, view.kind, place, value, result);
      this.skipInner(
        visit,
        inner,
        isDefault
          ? "A default is returned as it is, without being parsed."
          : `${view.kind} accepts ${previewValue(value)} as it is.`,
      );
    } else {
      const own = await this.inner(visit, inner, value);
      if (view.kind === "catch" && !own.ok)
        this.add(visit, "catch", place, value, result, "The issue is dropped, and the fallback is used.");
      else if (view.kind === "catch") this.skip(visit, "catch", place, "Nothing failed.");
      else if (view.kind === "default" || view.kind === "prefault")
        this.skip(visit, view.kind, place, "The value is not undefined.");
      else if (view.kind === "wrapper" && view.checks.length > 0) {
        // Zod 3 keeps a refinement in a wrapper of its own.
        const ran = this.adapter.refinementsRun(schema, () => this.tryAtOnce(schema, value));
        const added = result.ok ? [] : result.issues.slice(own.ok ? 0 : own.issues.length);
        if (!own.ok && !ran && added.length === 0)
          this.skip(visit, "refine", place, "An earlier issue stops the parse.");
        else
          this.add(
            visit,
            "refine",
            place,
            own.ok ? own.value : value,
            added.length > 0 ? { ok: false, issues: added } : { ok: true, value: own.ok ? own.value : value },
          );
      }
    }
  }

  private tryAtOnce(schema: Schema, value: unknown): void {
    try {
      this.adapter.parse(schema, copyContainers(value), { async: false });
    } catch {
      // An asynchronous refinement throws here, after it has been seen to run.
    }
  }

  private async traceUnion(visit: Visit, options: Schema[], place: Place | undefined, result: Outcome): Promise<void> {
    const { view, value } = visit;
    const { discriminator } = view;
    const tag = discriminator !== undefined && isObject(value) ? value[discriminator] : undefined;
    let isSettled = false;
    for (const option of options) {
      if (discriminator !== undefined && !tagsOf(option, discriminator, this.adapter).includes(tag))
        this.skipInner(visit, option, `"${discriminator}" does not choose this branch.`);
      else if (isSettled && result.ok) this.skipInner(visit, option, "An earlier branch fits.");
      else isSettled = (await this.inner(visit, option, value)).ok || isSettled;
    }
    this.add(visit, "union", place, value, result);
  }

  private async traceMembers(visit: Visit): Promise<void> {
    const walker = { adapter: this.adapter, probe: () => undefined };
    const towards = visit.path.length < this.target.length ? this.target : undefined;
    for (const child of childrenOf(visit, walker, towards)) {
      if (this.steps.length >= MAX_STEPS) return;
      if (startsWith(this.target, child.path) || startsWith(child.path, this.target)) await this.trace(child);
    }
  }

  private async traceChecks(visit: Visit, base: Outcome): Promise<void> {
    const { schema, value, view } = visit;
    const { adapter } = this;
    const checks = adapter.listChecks(schema);
    const withChecks = (some: typeof checks): Promise<Outcome> =>
      this.parse(adapter.copy(schema, { checks: some.map(({ check }) => check) }), value);
    let current = base.ok ? base.value : value;
    let issues = base.ok ? 0 : base.issues.length;
    for (const [index, { name, check, rewrites }] of checks.entries()) {
      const place = this.placeOf(
        schema,
        (built) => adapter.view(built).kind === view.kind && adapter.listChecks(built).length > index,
      );
      const sofar = checks.slice(0, index + 1);
      let result = base;
      const wasCalled = await adapter.isCheckCalled(check, async () => {
        result = await withChecks(sofar);
      });
      const added = result.ok ? [] : result.issues.slice(issues);
      const rewritten = rewrites ? await withChecks(sofar.filter((earlier) => earlier.rewrites)) : undefined;
      const next = rewritten?.ok ? rewritten.value : current;
      if (!wasCalled || (adapter.major === 3 && !base.ok))
        this.skip(visit, name, place, "An earlier issue stops the parse.");
      else
        this.add(
          visit,
          name,
          place,
          current,
          added.length > 0 ? { ok: false, issues: added } : { ok: true, value: next },
        );
      [current, issues] = [next, issues + added.length];
    }
  }

  async trace(visit: Visit): Promise<Outcome> {
    const { schema, view, value } = visit;
    const { adapter } = this;
    const hasChecks = adapter.listChecks(schema).length > 0;
    const bare = hasChecks ? adapter.copy(schema, { checks: [] }) : schema;
    const base = await this.parse(bare, value);
    if (this.steps.length >= MAX_STEPS) return base;
    const isSameKind = (built: Schema): boolean => {
      const own = adapter.view(built);
      return (
        own.kind === view.kind && own.inner === view.inner && own.pipe?.in === view.pipe?.in && own.shape === view.shape
      );
    };
    const place = this.placeOf(schema, isSameKind) ?? this.placeOf(schema);
    if (view.pipe) await this.tracePipe(visit, bare, place, base);
    else if (view.inner) await this.traceWrapper(visit, view.inner, place, base);
    else if (view.options) await this.traceUnion(visit, view.options, place, base);
    else {
      const own = base.ok ? [] : base.issues.filter(({ path }) => path.length === 0);
      const hasMembers = CONTAINERS.test(view.kind) && !own.some(({ code }) => code === "invalid_type");
      if (hasMembers) await this.traceMembers(visit);
      const detail = hasMembers && !base.ok ? (own[0]?.message ?? "It holds a value that failed.") : undefined;
      this.add(visit, view.kind, place, value, base, detail);
    }
    await this.traceChecks(visit, base);
    return hasChecks ? this.parse(schema, value) : base;
  }
}
