import { type ReactElement, useMemo } from "react";
import { useStable } from "../state/use-stable";

type SelectProps<Value> = {
  label: string;
  value: Value;
  options: [value: Value, text: string][];
  onChange(value: Value): void;
};

/** The empty string stands for `undefined`. */
export function Select<Value extends string | undefined>({
  label,
  value,
  options,
  onChange,
}: SelectProps<Value>): ReactElement {
  const change = useStable(onChange);
  // biome-ignore lint/correctness/useExhaustiveDependencies: callers build equal options at each render
  return useMemo(
    () => (
      <select
        className="zl-select"
        aria-label={label}
        title={label}
        value={value ?? ""}
        onChange={(event) => change((event.target.value || undefined) as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option ?? ""} value={option ?? ""}>
            {text}
          </option>
        ))}
      </select>
    ),
    [label, value, JSON.stringify(options)],
  );
}
