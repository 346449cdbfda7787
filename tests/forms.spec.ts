import type { Locator } from "@playwright/test";
import { expect, test } from "./support/test";

let form: Locator;

const field = (label: string): Locator => form.getByLabel(label, { exact: true });
const button = (name: string): Locator => form.getByRole("button", { name, exact: true });

async function expectError(label: string, message: string): Promise<void> {
  await expect(field(label)).toHaveAttribute("aria-invalid", "true");
  await expect(field(label)).toHaveAccessibleDescription(message);
  await expect(form.getByRole("alert").filter({ hasText: message })).toBeVisible();
}

async function fillContact(): Promise<void> {
  await field("Name").fill("  Ada ");
  await field("Email").fill("Ada@Example.com");
  await button("Continue").click();
  await expect(form.getByText("Step 2 of 2")).toBeFocused();
}

async function fillItem(row: number, product: string, quantity: string): Promise<void> {
  await field(`Product ${row}`).selectOption(product);
  await field(`Quantity ${row}`).fill(quantity);
}

test.beforeEach(async ({ page }) => {
  await page.goto("/docs/forms/");
  form = page.getByTestId("order-form");
  // The controls are disabled until the form has hydrated.
  await expect(button("Continue")).toBeEnabled();
});

test("field errors hold the first step back and clear as they are fixed", async () => {
  await field("Email").fill("ada@");
  await button("Continue").click();
  await expectError("Name", "Enter your name");
  await expectError("Email", "Enter an address like ada@example.com");
  await expect(field("Name")).toBeFocused();
  await expect(field("Product 1")).toBeHidden();

  await field("Name").fill("Ada");
  await expect(field("Name")).toHaveAttribute("aria-invalid", "false");
  await expect(form.getByRole("alert")).toHaveCount(1);
});

test("a row's errors show in that row", async () => {
  await fillContact();
  await fillItem(1, "Notebook", "2");
  await button("Add item").click();
  await field("Quantity 2").fill("1.5");
  await button("Place order").click();
  await expectError("Product 2", "Choose a product");
  await expectError("Quantity 2", "Enter a whole number");
  await expect(form.getByRole("alert")).toHaveCount(2);
});

test("rows can be added and removed, but an order needs one", async () => {
  await fillContact();
  await fillItem(1, "Notebook", "2");
  await button("Add item").click();
  await expect(field("Product 2")).toBeFocused();
  await fillItem(2, "Pencil set", "7");

  await button("Remove item 1").click();
  await expect(field("Product 2")).toHaveCount(0);
  await expect(field("Product 1")).toHaveValue("Pencil set");
  await expect(field("Quantity 1")).toHaveValue("7");
  await expect(button("Add item")).toBeFocused();

  await button("Remove item 1").click();
  await button("Place order").click();
  await expect(form.getByRole("alert")).toHaveText("Add at least one item");
  await button("Add item").click();
  await expect(form.getByText("Add at least one item")).toHaveCount(0);
});

test("going back keeps the values of both steps", async () => {
  await fillContact();
  await fillItem(1, "Notebook", "2");
  await button("Back").click();
  await expect(field("Email")).toHaveValue("Ada@Example.com");
  await button("Continue").click();
  await expect(field("Quantity 1")).toBeVisible();
  await expect(field("Quantity 1")).toHaveValue("2");
});

test("a server error lands on its field, and the corrected order goes through", async () => {
  await fillContact();
  await fillItem(1, "Desk lamp", "4");
  await button("Place order").click();
  await expectError("Quantity 1", "Only 3 left in stock");
  await expect(field("Quantity 1")).toBeFocused();

  await field("Quantity 1").fill("3");
  await expect(form.getByRole("alert")).toHaveCount(0);
  await button("Place order").click();
  await expect(form.getByRole("status")).toContainText("Order placed");
});

test("success shows the parsed value, and the form starts again empty", async () => {
  await fillContact();
  await fillItem(1, "Notebook", "2");
  await button("Place order").click();
  expect(JSON.parse(await form.getByRole("status").locator("pre").innerText())).toEqual({
    name: "Ada",
    email: "ada@example.com",
    items: [{ product: "Notebook", quantity: 2 }],
  });

  await button("Start again").click();
  await expect(field("Name")).toHaveValue("");
});

test("the form fits a 390 px screen", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await fillContact();
  await button("Place order").click();
  await expectError("Product 1", "Choose a product");
  expect(await form.evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  expect(await form.evaluate((root) => root.getBoundingClientRect().right)).toBeLessThanOrEqual(390);
});
