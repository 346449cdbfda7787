import { parserFor, raiserOf } from "../../../report/explain/raiser";
import { rootVisit, samePath, visitsFrom } from "../../../report/explain/walk-schema";
import type { Place } from "../../../report/verdict/replies";
import { formatPath, type Path } from "../../../text/path";
import { blame } from "../../find-rule/sandbox/blame";
import type { Outcome, Request, Shown } from "./messages";
import type { Attempt, Session } from "./session";
import { writeValue } from "./values";

function textOf({ parsed, problem = "" }: Attempt): string {
  if (!parsed) return problem;
  if (parsed.ok) return writeValue(parsed.value);
  return parsed.issues
    .slice(0, 10)
    .map(({ path, message }) => `${formatPath(path)}: ${message}`)
    .join("\n");
}

/** The call that raised the issue at `path`, or else the last one that built the schema there. */
async function placeOf(
  { subject, walker, realm }: Session,
  input: unknown,
  { parsed }: Attempt,
  path: Path,
): Promise<Place | undefined> {
  const root = rootVisit(subject.schema, input, walker);
  const issues = parsed && !parsed.ok ? parsed.issues : [];
  const issue = issues.find((candidate) => samePath(candidate.path, path));
  const parser = parserFor(subject.adapter, realm, true);
  const raiser = issue && (await raiserOf(issue, root, parser));
  if (raiser) return blame(raiser, parser, realm.origins);
  const visits = visitsFrom(root, walker, path).filter(({ schema }) => realm.origins.has(schema));
  const deepest = visits.find((visit) => visit.path.length === visits.at(-1)?.path.length);
  const origin = deepest && realm.origins.get(deepest.schema);
  return origin && { file: origin.file, range: origin.range };
}

type ShowRequest = Extract<Request, { operation: "show" }>;

/** The paths at which an output comes out otherwise with other random numbers. */
async function randomPaths(session: Session, request: ShowRequest, { status, facts }: Outcome): Promise<Path[]> {
  const unstable = async (): Promise<Path[]> => {
    const { outcome: again } = await session.run(request.probe, { random: 1 });
    const stable = new Set(again.facts.map(({ path, text }) => formatPath(path) + text));
    return again.status === "valid"
      ? facts.flatMap(({ path, text }) => (stable.has(formatPath(path) + text) ? [] : [path]))
      : [];
  };
  const paths = status === "valid" && facts.length > 0 ? await unstable() : [];
  if (paths.length === 0 || !request.isFresh) return paths;
  // A counter changes from one parse to the next too, but starts again with the code.
  await session.select(request, true);
  return unstable();
}

/** Runs a probe for the reader: with timers at their real speed, and again to see what chance decides. */
export async function show(session: Session, request: ShowRequest): Promise<Shown> {
  session.stillness.hurriesTimers = false;
  const { input, attempt, outcome } = await session.run(request.probe);
  session.stillness.hurriesTimers = true;
  const isTraced = session.realm.origins.has(session.subject.schema);
  return {
    ...outcome,
    input: writeValue(input),
    text: textOf(attempt),
    place: isTraced ? await placeOf(session, input, attempt, request.path) : undefined,
    random: await randomPaths(session, request, outcome),
  };
}
