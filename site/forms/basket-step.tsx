import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useRef } from "react";
import { useFieldArray, useForm } from "react-hook-form";
import { Button } from "./button";
import { ErrorMessage, Field } from "./field";
import { Basket, Product } from "./order-schema";
import type { ServerError } from "./place-order";

type Props = {
  onBack: () => void;
  onSend: (basket: Basket) => Promise<ServerError[]>;
};

const NEW_ITEM = { product: "", quantity: "1" };

export function BasketStep({ onBack, onSend }: Props): ReactNode {
  const { control, register, handleSubmit, setError, formState } = useForm({
    resolver: zodResolver(Basket),
    defaultValues: { items: [NEW_ITEM] },
  });
  const { fields, append, remove } = useFieldArray({ control, name: "items" });
  const { errors, isSubmitting } = formState;
  const addButton = useRef<HTMLButtonElement>(null);

  async function send(basket: Basket): Promise<void> {
    for (const [index, { field, message }] of (
      await onSend(basket)
    ).entries()) {
      setError(
        field,
        { type: "server", message },
        { shouldFocus: index === 0 },
      );
    }
  }

  function removeItem(index: number): void {
    remove(index);
    // The focused button goes with its row.
    addButton.current?.focus();
  }

  return (
    <form
      noValidate
      onSubmit={handleSubmit(send)}
      className="flex flex-col gap-4"
    >
      {fields.map(({ id }, index) => (
        <div
          key={id}
          className="grid grid-cols-2 gap-3 border-b pb-4 sm:grid-cols-[2fr_1fr_auto]"
        >
          <Field
            label={`Product ${index + 1}`}
            error={errors.items?.[index]?.product?.message}
          >
            {(props) => (
              <select {...props} {...register(`items.${index}.product`)}>
                <option value="">Choose…</option>
                {Product.options.map((product) => (
                  <option key={product}>{product}</option>
                ))}
              </select>
            )}
          </Field>
          <Field
            label={`Quantity ${index + 1}`}
            error={errors.items?.[index]?.quantity?.message}
          >
            {(props) => (
              <input
                {...props}
                {...register(`items.${index}.quantity`)}
                inputMode="numeric"
              />
            )}
          </Field>
          <div className="sm:pt-6">
            <Button
              aria-label={`Remove item ${index + 1}`}
              disabled={isSubmitting}
              onClick={() => removeItem(index)}
            >
              Remove
            </Button>
          </div>
        </div>
      ))}
      <ErrorMessage
        message={errors.items?.root?.message ?? errors.items?.message}
      />
      <ErrorMessage message={errors.root?.message} />
      <div className="flex flex-wrap gap-2">
        <Button
          ref={addButton}
          disabled={isSubmitting}
          onClick={() => append(NEW_ITEM)}
        >
          Add item
        </Button>
        <div className="ms-auto flex gap-2">
          <Button disabled={isSubmitting} onClick={onBack}>
            Back
          </Button>
          <Button type="submit" disabled={isSubmitting}>
            Place order
          </Button>
        </div>
      </div>
    </form>
  );
}
