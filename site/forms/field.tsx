import { type ReactNode, useId } from "react";

type ControlProps = {
  id: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby"?: string;
};

type FieldProps = {
  label: string;
  error?: string;
  children: (props: ControlProps) => ReactNode;
};

const CONTROL =
  "h-10 w-full min-w-0 rounded-md border border-fd-muted-foreground bg-fd-background px-3 text-base " +
  "aria-invalid:border-red-700 dark:aria-invalid:border-red-300";

export function ErrorMessage({
  id,
  message,
}: {
  id?: string;
  message?: string;
}): ReactNode {
  if (!message) return null;
  return (
    <p id={id} role="alert" className="text-sm text-red-700 dark:text-red-300">
      {message}
    </p>
  );
}

/** Ties a control to its label and to its error message. */
export function Field({ label, error, children }: FieldProps): ReactNode {
  const id = useId();
  const errorId = `${id}-error`;
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {children({
        id,
        className: CONTROL,
        "aria-invalid": Boolean(error),
        "aria-describedby": error ? errorId : undefined,
      })}
      <ErrorMessage id={errorId} message={error} />
    </div>
  );
}
