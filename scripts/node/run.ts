import type { Report } from "../../playground/engine/run-report";
import { type EngineHost, Session } from "../../playground/engine/session";
import type { Snippet } from "../../playground/snippet/snippet";
import { nodeHost } from "./host";

/** One full report for each input. */
export async function runSnippet(snippet: Snippet, host: EngineHost = nodeHost): Promise<Report[]> {
  const session = new Session(host);
  try {
    const reports: Report[] = [];
    for (const input of snippet.inputs) {
      reports.push((await session.run({ ...snippet, inputs: [input] }, { active: 0, issueLimit: Infinity })) as Report);
    }
    return reports;
  } finally {
    session.dispose();
  }
}
