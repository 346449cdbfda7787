import type { ReactElement } from "react";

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
  return (
    <select
      className="zl-select"
      aria-label={label}
      title={label}
      value={value ?? ""}
      onChange={(event) => onChange((event.target.value || undefined) as Value)}
    >
      {options.map(([option, text]) => (
        <option key={option ?? ""} value={option ?? ""}>
          {text}
        </option>
      ))}
    </select>
  );
}
