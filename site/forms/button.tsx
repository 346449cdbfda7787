import type { ComponentProps, ReactNode } from "react";

/** A submit button is drawn as the main action. */
export function Button({
  type = "button",
  ...props
}: Omit<ComponentProps<"button">, "className">): ReactNode {
  const look =
    type === "submit"
      ? "bg-fd-primary text-fd-primary-foreground"
      : "border hover:bg-fd-accent";
  return (
    <button
      type={type}
      className={`h-10 rounded-md px-4 text-sm font-medium disabled:opacity-60 ${look}`}
      {...props}
    />
  );
}
