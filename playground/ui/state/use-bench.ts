import { useCallback, useEffect, useRef, useState } from "react";
import { type Fix, withChange } from "../../advice/edits";
import { engine, loadCompiler } from "../../browser/engine-client";
import { Runs } from "../../browser/runs";
import type { EditorProps } from "../../editor/editor";
import type { HintFix } from "../../engine/advice/fixes";
import { ISSUES_AT_FIRST } from "../../engine/run-report";
import type { Case } from "../../engine/tools";
import type { Issue, Place } from "../../report/verdict/replies";
import { LIMITS } from "../../snippet/limits";
import type { Input, Snippet } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import { nearestVersion } from "../../zod/versions";
import { useAnswer } from "./use-answer";
import { type Run, useReport } from "./use-report";
import { type Types, useTypes } from "./use-types";

const NO_FIXES: HintFix[] = [];

/** A slow first run must not keep the editor from loading. */
const PATIENCE_MS = 4000;

/** A message about something the user just did. With `undo`, the snippet as it was before. */
export type Message = { text: string; undo?: Snippet };

export type BenchOptions = {
  snippet: Snippet;
  onChange(snippet: Snippet): void;
  /** Those of the page, which has started the first. */
  runs?: Runs;
  paused?: boolean;
  eager?: boolean;
};

/** The state of one playground, shared by its panes and panels. */
export type Bench = {
  snippet: Snippet;
  input: Input;
  activeFile: number;
  activeInput: number;
  run: Run;
  types: Types;
  /** The large downloads may start. */
  warm: boolean;
  /** What the tools work on. */
  subject: Case;
  /** The proven fixes for the hints on show. */
  fixes: HintFix[];
  selectedIssue: number;
  message?: Message;
  revealInFile?: EditorProps["reveal"];
  revealInInput?: EditorProps["reveal"];
  runsLong: boolean;
  paused: boolean;
  /** Changes the newest snippet, which may be newer than this render's. */
  edit(change: (snippet: Snippet) => Snippet): void;
  /** An edit that can be undone from a notice. */
  replace(change: (snippet: Snippet) => Snippet, description: string): void;
  say(message: Message | undefined): void;
  applyFix(fix: Fix): void;
  /** Runs a tool and reports its failure as a message. */
  attempt(work: () => Promise<unknown>): void;
  showFile(index: number): void;
  showInput(index: number): void;
  showPlace(place: Place, focus?: boolean): void;
  showInInput(range: Place["range"]): void;
  /** With `index`, one of Zod's own issues, whose rule is highlighted too. */
  showIssue(issue: Issue, index?: number): void;
  loadMoreIssues(): void;
  runLonger(): void;
};

export function useBench({ snippet, onChange, runs: started, paused = false, eager = false }: BenchOptions): Bench {
  const [runs] = useState(() => started ?? new Runs());
  const [chosenFile, showFile] = useState(0);
  const [chosenInput, showInput] = useState(0);
  const [issueLimit, setIssueLimit] = useState(ISSUES_AT_FIRST);
  const [longRunFor, setLongRunFor] = useState<Snippet>();
  const [message, say] = useState<Message>();
  const [waited, setWaited] = useState(eager);
  const [fileReveal, setFileReveal] = useState<Place & { focus: boolean; files: Snippet["files"] }>();
  const [inputReveal, setInputReveal] = useState<{
    range: Place["range"];
    focus: boolean;
    input: Input;
    issue?: number;
  }>();
  const [opened] = useState(snippet);
  const newest = useRef(snippet);
  newest.current = snippet;

  const activeFile = Math.min(chosenFile, snippet.files.length - 1);
  const activeInput = Math.min(chosenInput, snippet.inputs.length - 1);
  const input = snippet.inputs[activeInput] as Input;
  const runsLong = longRunFor === snippet;
  const run = useReport(
    runs,
    snippet,
    { active: activeInput, issueLimit, limitMs: runsLong ? LIMITS.longRunMs : undefined },
    paused,
  );
  const { report, ran } = run;
  const outline = report?.outline;
  const warm = waited || report !== undefined;
  const isForThisCode =
    ran?.files === snippet.files &&
    ran.schema === snippet.schema &&
    ran.zod === snippet.zod &&
    ran.packages === snippet.packages;
  // The types of a schema that could not be defined would be guesses.
  const typed = outline?.problem ? undefined : outline?.selected;
  const types = useTypes(
    snippet.files,
    report && isForThisCode
      ? { files: snippet.files, version: report.version, packages: snippet.packages, schema: typed }
      : undefined,
  );
  const subject: Case = {
    snippet: { ...snippet, schema: snippet.schema ?? outline?.selected },
    version: report?.version ?? nearestVersion(snippet.zod),
    input,
  };

  const isFixable =
    run.settled &&
    report?.result.explanation?.hints.some(({ proposals, rule }) => proposals || rule === "removedInZod4");
  const { value: fixes = NO_FIXES } = useAnswer(isFixable ? report : undefined, (remote) => remote.findFixes(subject));

  const edit: Bench["edit"] = useCallback(
    (change) => {
      newest.current = change(newest.current);
      onChange(newest.current);
    },
    [onChange],
  );

  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);

  // esbuild is the largest download and the least urgent, so it goes last.
  const typesArrived = types.problems !== undefined || types.failure !== undefined;
  useEffect(() => {
    if (typesArrived) loadCompiler().catch(() => undefined);
  }, [typesArrived]);

  // A chosen schema that was renamed or deleted gives way to the default. One that a link got wrong does not.
  const choiceIsGone =
    run.current &&
    snippet.schema !== undefined &&
    outline?.problem?.status === "error" &&
    snippet.files !== opened.files;
  useEffect(() => {
    if (choiceIsGone) edit((latest) => ({ ...latest, schema: undefined }));
  });

  const attempt: Bench["attempt"] = (work) =>
    void work().catch((error: unknown) => say({ text: messageOf(error) || "That took too long and was stopped." }));
  const showPlace: Bench["showPlace"] = (place, focus = false) => {
    showFile(
      Math.max(
        0,
        snippet.files.findIndex(({ name }) => name === place.file),
      ),
    );
    setFileReveal({ ...place, focus, files: snippet.files });
  };
  const replace: Bench["replace"] = (change, text) => {
    say({ text, undo: newest.current });
    edit(change);
  };
  const revealInInput = inputReveal?.input === input ? inputReveal : undefined;

  return {
    ...{ snippet, input, activeFile, activeInput, run, types, warm, subject, message, runsLong, paused, revealInInput },
    ...{ edit, say, attempt, showFile, showInput, showPlace },
    selectedIssue: revealInInput?.issue ?? -1,
    revealInFile:
      fileReveal?.files === snippet.files && fileReveal.file === snippet.files[activeFile]?.name
        ? fileReveal
        : undefined,
    fixes,
    replace,
    applyFix: (fix) => replace((latest) => withChange(latest, activeInput, fix), `Fix applied: ${fix.label}.`),
    showInInput: (range) => setInputReveal({ range, focus: true, input }),
    showIssue({ ranges }, index) {
      setInputReveal({ range: ranges?.[0] ?? { start: 0, end: 0 }, focus: true, input, issue: index });
      if (index === undefined) return;
      // The highlight is an extra, so failing to find it needs no message.
      engine()
        .then((remote) => remote.findRule(subject, index))
        .then(
          (place) => place && showPlace(place),
          () => undefined,
        );
    },
    loadMoreIssues: () => setIssueLimit((limit) => limit + ISSUES_AT_FIRST),
    runLonger: () => setLongRunFor(snippet),
  };
}
