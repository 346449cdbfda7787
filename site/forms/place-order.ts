import { Order } from "./order-schema";

export type ServerError = {
  field: "root" | `items.${number}.quantity`;
  message: string;
};

export type Reply =
  { ok: true; order: Order } | { ok: false; errors: ServerError[] };

const STOCK = { Notebook: 500, "Pencil set": 120, "Desk lamp": 3 };
const DELAY_MS = 300;

/** Stands in for a server: it parses the body again, then checks what only a server knows. */
export async function placeOrder(body: unknown): Promise<Reply> {
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
  const { data: order } = Order.safeParse(body);
  if (!order)
    return {
      ok: false,
      errors: [{ field: "root", message: "The order could not be read" }],
    };

  const left = { ...STOCK };
  const errors: ServerError[] = [];
  for (const [index, { product, quantity }] of order.items.entries()) {
    if (quantity <= left[product]) left[product] -= quantity;
    else
      errors.push({
        field: `items.${index}.quantity`,
        message: `Only ${left[product]} left in stock`,
      });
  }
  return errors.length > 0 ? { ok: false, errors } : { ok: true, order };
}
