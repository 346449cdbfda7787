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

/** A choice that few need. It shows as an icon, followed by `chosen` once there is a choice. */
export function IconSelect<Value extends string | undefined>({
  icon,
  chosen,
  ...props
}: SelectProps<Value> & { icon: ReactElement; chosen?: string }): ReactElement {
  return (
    <span className="zl-icon zl-labelled zl-icon-select">
      {icon}
      {chosen}
      <Select {...props} />
    </span>
  );
}
