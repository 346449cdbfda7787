import { wrap } from "comlink";
import { CompileError, type Compiler } from "../compile/program";
import { quickestCompiler } from "../compile/quickest";
import type { EsbuildService } from "./esbuild.worker";

/** The engine worker's compiler: the quick path until esbuild has been downloaded, and esbuild from then on. */
export class EngineCompiler {
  private port: Promise<MessagePort> | undefined;
  private esbuild: Compiler | undefined;
  private isDownloaded = false;
  /** esbuild's worker takes 100 MB, which a page of plain JavaScript never has to spend. */
  private hasMetTypeScript = false;

  /** `openPort` downloads and starts esbuild if need be. */
  constructor(private readonly openPort: () => Promise<MessagePort>) {}

  private readonly quickest = quickestCompiler(
    async (code, dialect) => (await this.connect())(code, dialect),
    () => this.isDownloaded,
  );

  readonly compile: Compiler = (code, dialect) => {
    this.hasMetTypeScript ||= !dialect.plain;
    return this.quickest(code, dialect);
  };

  private async connect(): Promise<Compiler> {
    this.port ??= this.openPort();
    try {
      this.esbuild ??= compilerOn(await this.port);
    } catch (error) {
      this.port = undefined;
      throw error;
    }
    this.isDownloaded = true;
    return this.esbuild;
  }

  /** The page has downloaded esbuild. The quick path goes on until it has started, so that typing never waits for that. */
  async takeUpEsbuild(): Promise<void> {
    if (this.hasMetTypeScript) await this.connect();
    this.isDownloaded = true;
  }

  /** The page is about to stop esbuild's worker. */
  disconnect(): void {
    this.port?.then(
      (port) => port.close(),
      () => undefined,
    );
    this.port = undefined;
    this.esbuild = undefined;
  }

  async reconnect(): Promise<void> {
    if (this.isDownloaded) await this.takeUpEsbuild();
  }
}

function compilerOn(port: MessagePort): Compiler {
  const service = wrap<EsbuildService>(port);
  return async (code, dialect) => {
    const answer = await service.compile(code, dialect);
    if ("fault" in answer) throw new CompileError(...answer.fault);
    return answer.compiled;
  };
}
