import { Plus, Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { isSame } from "../../snippet/same";
import { Dialog } from "../controls/dialog";
import type { PlaygroundState } from "../state/use-playground-state";

type Row = { id: number; name: string; value: string };

type RowsProps = {
  title: string;
  help: string;
  noun: string;
  example: [string, string];
  rows: Row[];
  onChange(rows: Row[]): void;
};

let lastId = 0;

function rowsOf(table: Record<string, string> = {}, wanted: string[] = []): Row[] {
  const added = wanted.filter((name) => !Object.hasOwn(table, name)).map((name): [string, string] => [name, ""]);
  return [...Object.entries(table), ...added].map(([name, value]) => ({ id: ++lastId, name, value }));
}

function tableOf(rows: Row[]): Record<string, string> | undefined {
  const named = rows.filter(({ name }) => name.trim() !== "");
  return named.length > 0 ? Object.fromEntries(named.map(({ name, value }) => [name.trim(), value])) : undefined;
}

function Rows({ title, help, noun, example, rows, onChange }: RowsProps): ReactElement {
  const change = (row: Row, part: Partial<Row>): void =>
    onChange(rows.map((other) => (other === row ? { ...row, ...part } : other)));
  const plain = { className: "zl-field", spellCheck: false, autoCapitalize: "off", autoComplete: "off" };
  return (
    <fieldset>
      <legend>{title}</legend>
      <small>{help}</small>
      {rows.map((row) => (
        <div key={row.id} className="zl-row">
          <input
            {...plain}
            aria-label={`Name of the ${noun}`}
            placeholder={example[0]}
            value={row.name}
            onChange={({ target }) => change(row, { name: target.value })}
          />
          =
          <input
            {...plain}
            aria-label={`Value of ${row.name || `the ${noun}`}`}
            placeholder={example[1]}
            value={row.value}
            onChange={({ target }) => change(row, { value: target.value })}
          />
          <button
            type="button"
            className="zl-icon"
            aria-label={`Remove ${row.name || `the ${noun}`}`}
            onClick={() => onChange(rows.filter((other) => other !== row))}
          >
            <Trash2 />
          </button>
        </div>
      ))}
      <button type="button" className="zl-button" onClick={() => onChange([...rows, ...rowsOf({}, [""])])}>
        <Plus aria-hidden /> Add a {noun}
      </button>
    </fieldset>
  );
}

/** Edits the snippet's `provide` and `env`. However it is closed, what was typed is kept. */
export function ProvideDialog({ state }: { state: PlaygroundState }): ReactElement {
  const { snippet, providing = {} } = state;
  const [names, setNames] = useState(() => rowsOf(snippet.provide, providing.names));
  const [variables, setVariables] = useState(() => rowsOf(snippet.env, providing.variables));
  const form = useRef<HTMLFormElement>(null);
  // After the dialog has opened, which moves the focus to its first button.
  useEffect(() => {
    const timer = setTimeout(() =>
      [...(form.current?.querySelectorAll("input") ?? [])].find(({ value }) => !value)?.focus(),
    );
    return () => clearTimeout(timer);
  }, []);
  const close = (): void => {
    // An empty variable is a value, unless its row was only suggested.
    const isSet = ({ name, value }: Row): boolean => value !== "" || !providing.variables?.includes(name);
    const next = {
      provide: tableOf(names.filter(({ value }) => value.trim() !== "")),
      env: tableOf(variables.filter(isSet)),
    };
    if (!isSame(next, { provide: snippet.provide, env: snippet.env })) state.edit((latest) => ({ ...latest, ...next }));
    state.provide(undefined);
  };
  return (
    <Dialog title="Provide values" onClose={close}>
      <form ref={form} method="dialog" className="zl-provide">
        <Rows
          {...{ title: "Names", noun: "name", example: ["t", "(key) => key"], rows: names, onChange: setNames }}
          help="Code that stands for a function's parameter or a missing name. Put text in quotes."
        />
        <Rows
          {...{
            title: "process.env",
            noun: "variable",
            example: ["NODE_ENV", "production"],
            rows: variables,
            onChange: setVariables,
          }}
          help="Each value is text, without quotes."
        />
        <div className="zl-row">
          <small className="zl-spacer">A link contains these values, so leave secrets out.</small>
          <button type="submit" className="zl-button zl-primary">
            Run with these
          </button>
        </div>
      </form>
    </Dialog>
  );
}
