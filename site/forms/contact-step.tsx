import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { Button } from "./button";
import { Field } from "./field";
import { Contact } from "./order-schema";

export function ContactStep({
  onDone,
}: {
  onDone: (contact: Contact) => void;
}): ReactNode {
  const { register, handleSubmit, formState } = useForm({
    resolver: zodResolver(Contact),
    defaultValues: { name: "", email: "" },
  });
  const { errors } = formState;

  return (
    <form
      noValidate
      onSubmit={handleSubmit(onDone)}
      className="flex flex-col gap-4"
    >
      <Field label="Name" error={errors.name?.message}>
        {(props) => (
          <input {...props} {...register("name")} autoComplete="name" />
        )}
      </Field>
      <Field label="Email" error={errors.email?.message}>
        {(props) => (
          <input
            {...props}
            {...register("email")}
            type="email"
            autoComplete="email"
          />
        )}
      </Field>
      <div className="flex justify-end">
        <Button type="submit">Continue</Button>
      </div>
    </form>
  );
}
