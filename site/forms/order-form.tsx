import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "../use-hydrated";
import { BasketStep } from "./basket-step";
import { Button } from "./button";
import { ContactStep } from "./contact-step";
import type { Basket, Contact, Order } from "./order-schema";
import { placeOrder, type ServerError } from "./place-order";

type Stage =
  | { step: "contact" }
  | { step: "basket"; contact: Contact }
  | { step: "done"; order: Order };

const TITLES = {
  contact: "Step 1 of 2: your details",
  basket: "Step 2 of 2: your items",
  done: "Finished",
};

export function OrderForm(): ReactNode {
  const [stage, setStage] = useState<Stage>({ step: "contact" });
  const title = useRef<HTMLParagraphElement>(null);
  const hydrated = useHydrated();

  function goTo(next: Stage): void {
    // Render first, so that the title has its new text when it takes the focus.
    flushSync(() => setStage(next));
    title.current?.focus();
  }

  async function send(basket: Basket): Promise<ServerError[]> {
    if (stage.step !== "basket") return [];
    const reply = await placeOrder({ ...stage.contact, ...basket });
    if (!reply.ok) return reply.errors;
    goTo({ step: "done", order: reply.order });
    return [];
  }

  return (
    <div
      data-testid="order-form"
      className="not-prose my-6 rounded-xl border bg-fd-card p-4"
    >
      <p
        ref={title}
        tabIndex={-1}
        className="mb-4 text-sm text-fd-muted-foreground"
      >
        {TITLES[stage.step]}
      </p>
      {stage.step !== "done" && (
        // Both steps stay mounted, so going back loses nothing.
        <fieldset aria-label="Order" disabled={!hydrated} className="min-w-0">
          <div hidden={stage.step !== "contact"}>
            <ContactStep
              onDone={(contact) => goTo({ step: "basket", contact })}
            />
          </div>
          <div hidden={stage.step !== "basket"}>
            <BasketStep
              onBack={() => goTo({ step: "contact" })}
              onSend={send}
            />
          </div>
        </fieldset>
      )}
      <div role="status">
        {stage.step === "done" && (
          <>
            <p className="font-medium">
              Order placed. This is the parsed value:
            </p>
            <pre className="my-3 whitespace-pre-wrap text-sm wrap-anywhere">
              {JSON.stringify(stage.order, null, 2)}
            </pre>
          </>
        )}
      </div>
      {stage.step === "done" && (
        <Button onClick={() => goTo({ step: "contact" })}>Start again</Button>
      )}
    </div>
  );
}
