import { explain } from "../../hints/explain";
import { hintsForThrow } from "../../hints/rules/thrown-rules";
import { placesBehind } from "../../report/explain/origins";
import { unlessItFails } from "../../report/explain/unless-it-fails";
import { rootVisit, type Walker } from "../../report/explain/walk-schema";
import { crossCheck } from "../../report/json-schema/cross-check";
import { exportJsonSchema } from "../../report/json-schema/export-json-schema";
import { printAsInput } from "../../report/values/print-value";
import { NO_EXPLANATION } from "../../report/verdict/empty-replies";
import type { JsonSchemaReport, Replies } from "../../report/verdict/replies";
import { blame } from "../../tools/find-rule/sandbox/blame";
import { sketchSchema } from "../../tools/generate/sandbox/sketch-schema";
import { findSample } from "../../tools/sample/sandbox/find-sample";
import { reduceInput } from "../../tools/shrink/sandbox/reduce-input";
import { Tracer } from "../../tools/trace/sandbox/tracer";
import type { Parsed } from "../../zod/adapter";
import type { Subject } from "../../zod/recognise";
import { schemaParts } from "../../zod/schema-parts";
import type { Handlers, Kind, Requests, VerdictKind } from "../protocol";
import type { inputValue } from "./input-value";
import type { Realm } from "./realm";
import type { Runner } from "./runner";
import type { nameOf, unrelatedSchemas } from "./schemas";

// This is bundled as a script of its own, which a first verdict does not wait for. It imports only types from this
// folder, because a second copy of the runner's classes would not recognise the objects of the first.

/** The runner's functions that the explainer uses. */
export type Lent = { inputValue: typeof inputValue; nameOf: typeof nameOf; unrelatedSchemas: typeof unrelatedSchemas };

function walkerFor(realm: Realm, { adapter }: Subject): Walker {
  return {
    adapter,
    probe(schema, value, encode) {
      const parsed = unlessItFails(() => adapter.parse(schema, value, { async: false, encode }) as Parsed);
      return realm.takeTouched() || (parsed && adapter.metPromise(parsed)) ? undefined : parsed;
    },
  };
}

/** Answers every request about one program that is not for a verdict. */
export class Explainer implements Handlers<Exclude<Kind, VerdictKind>> {
  private exported: { key: string; report: JsonSchemaReport } | undefined;

  constructor(
    readonly runner: Runner,
    private readonly lent: Lent,
  ) {}

  async explain(options: Requests["explain"]): Promise<Replies["explain"]> {
    const { last, version } = this.runner;
    if (!last) return NO_EXPLANATION;
    if (!("parsed" in last)) return { ...NO_EXPLANATION, hints: hintsForThrow(last, version) };
    const { realm, subject, input, parsed, wasAsync, groups, request } = last;
    // Explanations follow a schema forwards, so they would mislead about an encode.
    if (request.encode) return NO_EXPLANATION;
    const walker = walkerFor(realm, subject);
    const root = rootVisit(subject.schema, input, walker);
    const explanation = await explain({
      async reparse(schema, value) {
        const again = await subject.adapter.parse(schema, value, { async: wasAsync });
        return realm.takeTouched() ? undefined : again;
      },
      ...walker,
      root,
      parsed,
      wasAsync,
      groups,
      everyPlace: options.everyPlace === true,
      hintsOnly: options.brief !== undefined,
      placesOf: (schema) => placesBehind(schema, realm.origins),
      nameOf: (schema) => this.lent.nameOf(realm, schema),
      unrelated: () => this.lent.unrelatedSchemas(realm, request.schema),
    });
    if (options.brief) return explanation;
    const exported = await this.jsonSchema({ ...options, schema: request.schema });
    return {
      ...explanation,
      disagreement: unlessItFails(() => crossCheck(exported, options.io ?? "input", input, parsed)),
    };
  }

  async jsonSchema(request: Requests["jsonSchema"]): Promise<Replies["jsonSchema"]> {
    const key = JSON.stringify([request.schema, request.target, request.io]);
    if (this.exported?.key === key) return this.exported.report;
    const defineAgain = async (): Promise<Subject> => (await this.runner.freshSubject(request.schema)).subject;
    const subject = this.runner.parsedSubject(request.schema) ?? (await defineAgain());
    const report = await exportJsonSchema(subject, request, defineAgain);
    this.exported = { key, report };
    return report;
  }

  async blame(request: Requests["blame"]): Promise<Replies["blame"]> {
    const { realm, subject, input, parsed } = await this.runner.run(request);
    const issue = parsed.ok ? undefined : parsed.issues[request.issue];
    const walker = walkerFor(realm, subject);
    return issue && blame(rootVisit(subject.schema, input, walker), issue, walker, realm.origins);
  }

  async trace(request: Requests["trace"]): Promise<Replies["trace"]> {
    const { realm, subject } = await this.runner.freshSubject(request.schema);
    if (request.locale) subject.adapter.setLocale(request.locale);
    const [value] = await this.lent.inputValue(request.input, realm);
    const tracer = new Tracer(subject.adapter, realm.origins, request.path);
    await tracer.trace(
      rootVisit(subject.schema, subject.prepare ? subject.prepare(value) : value, walkerFor(realm, subject)),
    );
    return tracer.steps;
  }

  async places({ schema }: Requests["places"]): Promise<Replies["places"]> {
    const { realm, subject } = await this.runner.freshSubject(schema);
    return schemaParts(subject.schema, subject.adapter).map((part) => ({
      path: part.path,
      places: placesBehind(part.schema, realm.origins),
    }));
  }

  async reduce(request: Requests["reduce"]): Promise<Replies["reduce"]> {
    const { subject, input, parsed } = await this.runner.run(request);
    const issue = parsed.ok ? undefined : parsed.issues[request.issue];
    const code = this.runner.program.modules.map((module) => (module.library ? "" : module.code)).join("\n");
    return issue && printAsInput(await reduceInput(subject, input, issue, request.encode, code));
  }

  async sample({ schema, seed }: Requests["sample"]): Promise<Replies["sample"]> {
    const { realm, subject } = await this.runner.freshSubject(schema);
    return findSample(subject, seed, async (value) => {
      realm.takeTouched();
      return (await subject.adapter.parse(subject.schema, value, { async: true })).ok && !realm.takeTouched();
    });
  }

  async sketch({ input }: Requests["sketch"]): Promise<Replies["sketch"]> {
    const realm = await this.runner.freshRealm(undefined);
    const [value] = await this.lent.inputValue(input, realm);
    return sketchSchema(value, realm.load("zod") ?? {}, Number(realm.version[0]));
  }
}
