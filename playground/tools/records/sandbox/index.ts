import { copyContainers } from "../../../report/values/containers";
import { verdictOf } from "../../../report/verdict/describe-parse";
import type { BatchReply, BatchRequest, Mark } from "../../../report/verdict/record-replies";
import type { Problem } from "../../../report/verdict/replies";
import type { Realm } from "../../../sandbox/runner/realm";
import type { Runner } from "../../../sandbox/runner/runner";
import { payloadIn } from "../../../text/payload";
import type { Parsed } from "../../../zod/adapter";
import type { Subject } from "../../../zod/recognise";
import { BatchCauses } from "./batch-causes";

/** The watchdog hears this often that the records are moving, so that its limit is for one record and not for a batch. */
const ANNOUNCE_MS = 50;
const now = performance.now.bind(performance);

/** One run of the code, which all the records of a check share as a server's requests do. */
type Shared = {
  check: number;
  realm: Realm;
  subject: Subject;
  causes: BatchCauses;
  isAsync: boolean;
  hasCallbacks: boolean;
  batches: number;
  sentLogs: number;
  hasSentRefused?: boolean;
};

type Ended = Parsed | { thrown: unknown };

let current: Shared | undefined;

async function start(runner: Runner, { check, schema, locale }: BatchRequest, isAsync: boolean): Promise<Shared> {
  const { realm, subject } = await runner.freshSubject(schema);
  if (locale) subject.adapter.setLocale(locale);
  const { hasCallbacks } = runner;
  return { check, realm, subject, hasCallbacks, causes: new BatchCauses(subject), isAsync, batches: 0, sentLogs: 0 };
}

/** The payload in a list, or the mark for a record without one. */
function payloadOf(record: string | [unknown], { place }: BatchRequest, { prepare }: Subject): [unknown] | Mark {
  try {
    const payload = payloadIn(typeof record === "string" ? JSON.parse(record) : copyContainers(record[0]), place);
    return payload ? (prepare ? [prepare(payload[0])] : payload) : "s";
  } catch {
    return "u";
  }
}

function parse({ schema, adapter }: Subject, value: unknown, async: boolean, encode: boolean): Ended | Promise<Ended> {
  try {
    const parsed = adapter.parse(schema, value, { async, encode });
    return async ? Promise.resolve(parsed).catch((thrown: unknown) => ({ thrown })) : parsed;
  } catch (thrown) {
    return { thrown };
  }
}

function mayHaveMetPromise(ended: Ended, { adapter }: Subject, runner: Runner): boolean {
  return "thrown" in ended ? runner.mayMakePromises : adapter.metPromise(ended);
}

export async function answer(request: BatchRequest, runner: Runner): Promise<BatchReply> {
  if (current?.check !== request.check) current = await start(runner, request, false);
  const shared = current;
  const { realm, subject, causes } = shared;
  const { records, encode, announcesEach, wantedIssues } = request;
  let marks = "";
  let blocked: Problem | undefined;
  let refused: BatchReply["refused"];
  let due = now() + ANNOUNCE_MS;
  for (let position = 0; position < records.length && !blocked; position++) {
    if (announcesEach || now() > due) {
      runner.announce(true, position);
      due = now() + ANNOUNCE_MS;
    }
    const record = records[position] as string | [unknown];
    const payload = payloadOf(record, request, subject);
    if (typeof payload === "string") {
      marks += payload;
      continue;
    }
    const parsing = parse(subject, payload[0], shared.isAsync, encode);
    let ended = shared.isAsync ? await parsing : (parsing as Ended);
    if (!("ok" in ended && ended.ok) && !shared.isAsync && mayHaveMetPromise(ended, subject, runner)) {
      // Starting again keeps a callback from seeing a record twice. That can be done only in the first batch.
      if (shared.batches === 0) {
        current = await start(runner, request, true);
        return answer(request, runner);
      }
      shared.isAsync = true;
      ended = await parse(subject, payloadOf(record, request, subject)[0], true, encode);
    }
    blocked = realm.takeTouched();
    if (blocked) break;
    if ("thrown" in ended) causes.addThrow(position, runner.problemFrom(ended.thrown));
    else if (!ended.ok) {
      // A callback may have changed the value that it was given.
      const [input] = shared.hasCallbacks ? payloadOf(record, request, subject) : payload;
      for (const issue of ended.issues) causes.addIssue(position, issue, input, wantedIssues);
      if (!shared.hasSentRefused && ended.issues.some(({ code }) => code === "custom")) {
        shared.hasSentRefused = true;
        refused = { record: position, errors: verdictOf(ended, [], subject.adapter).errors };
      }
    }
    marks += "thrown" in ended ? "t" : ended.ok ? "v" : "i";
  }
  const logs = realm.recorder.logs.slice(shared.sentLogs);
  shared.sentLogs += logs.length;
  shared.batches++;
  return {
    marks,
    blocked,
    refused,
    ...causes.take(),
    notices: runner.noticesOf(realm),
    logs,
    droppedLogs: realm.recorder.dropped,
  };
}
