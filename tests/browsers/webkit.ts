import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onPath } from "../../scripts/browser/find-browser";
import { until } from "./until";

const [CONTROL, BACKSPACE] = ["\uE009", "\uE003"];

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK, which shares Safari's engines, over classic WebDriver. */
export async function launch() {
  const program = onPath(["WebKitWebDriver"]);
  if (!program) throw new Error("WebKitWebDriver was not found on PATH. Debian has it in webkit2gtk-driver.");
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    throw new Error("WebKit needs a display. Run: xvfb-run -a npm run test:webkit");
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`], { stdio: "ignore" });
  process.on("exit", () => driver.kill());

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await until("the driver to start", () => send("GET", "/status").catch(() => undefined));
  const { sessionId, capabilities } = await send("POST", "/session", { capabilities: {} });
  const command = (name, body) => send("POST", `/session/${sessionId}/${name}`, body);
  const act = (type, actions) => command("actions", { actions: [{ type, id: type, actions }] });
  const press = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  await command("window/rect", { width: 1440, height: 900 });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => command("url", { url }),
    evaluate: (expression) => command("execute/sync", { script: `return ${expression}`, args: [] }),
    async click(selector) {
      const origin = await command("element", { using: "css selector", value: selector });
      await command("execute/sync", { script: "arguments[0].scrollIntoView({ block: 'center' })", args: [origin] });
      await act("pointer", [
        { type: "pointerMove", origin, x: 0, y: 0 },
        ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
      ]);
    },
    replaceText: (text) =>
      act("key", [
        { type: "keyDown", value: CONTROL },
        ...press("a"),
        { type: "keyUp", value: CONTROL },
        ...[BACKSPACE, ...text].flatMap(press),
      ]),
    async close() {
      await send("DELETE", `/session/${sessionId}`);
      driver.kill();
    },
  };
}
