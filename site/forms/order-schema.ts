import * as z from "zod";

export const Product = z.enum(
  ["Notebook", "Pencil set", "Desk lamp"],
  "Choose a product",
);

export const Contact = z.object({
  name: z.string().trim().min(1, "Enter your name"),
  email: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.email("Enter an address like ada@example.com")),
});

const Item = z.object({
  product: z.string().pipe(Product),
  quantity: z.coerce
    .number<string>("Enter a number")
    .int("Enter a whole number")
    .min(1, "Order at least 1"),
});

export const Basket = z.object({
  items: z.array(Item).min(1, "Add at least one item"),
});

export const Order = z.object({ ...Contact.shape, ...Basket.shape });

export type Contact = z.output<typeof Contact>;
export type Basket = z.output<typeof Basket>;
export type Order = z.output<typeof Order>;
