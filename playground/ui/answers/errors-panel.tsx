// biome-ignore-all lint/suspicious/noArrayIndexKey: an issue is known by its position
import { type ReactElement, useState } from "react";
import { CodeText, More } from "../controls/lazy";
import { Select } from "../controls/select";
import type { Bench } from "../state/use-bench";
import { IssueRow } from "./issue-row";
import { Dimmed, Empty, Panel } from "./panel";

const FORMS = { flattened: "Flattened", tree: "Tree", pretty: "Pretty", raw: "Raw" };
type Form = keyof typeof FORMS;

export function ErrorsPanel({ bench }: { bench: Bench }): ReactElement {
  const [form, setForm] = useState<Form>("flattened");
  const { report, lastResult: result } = bench.run;
  const controls = (
    <Select<Form>
      label="Error form"
      value={form}
      options={Object.entries(FORMS) as [Form, string][]}
      onChange={setForm}
    />
  );
  if (!result?.errors) {
    return (
      <Panel title="Errors" controls={controls} copy={undefined}>
        <Empty>
          {report?.result.status === "valid" ? "No issues." : "Issues appear here when Zod rejects an input."}
        </Empty>
      </Panel>
    );
  }
  const { issues, issueCount, errors } = result;
  const left = issueCount - issues.length;
  return (
    <Panel title="Errors" controls={controls} copy={errors[form]}>
      <Dimmed when={result !== report?.result}>
        <div className="zl-issues" data-long={issueCount > 12 || undefined}>
          <ul>
            {issues.map((issue, index) => (
              <IssueRow key={index} issue={issue} index={index} bench={bench} />
            ))}
          </ul>
          {left > 0 && (
            <More
              key={issues.length}
              label={`Show more (${left.toLocaleString("en")} left)`}
              onMore={bench.loadMoreIssues}
            />
          )}
        </div>
        <div>
          <h3>{FORMS[form]}</h3>
          <CodeText text={errors[form]} testId={form === "flattened" ? form : undefined} />
        </div>
      </Dimmed>
    </Panel>
  );
}
