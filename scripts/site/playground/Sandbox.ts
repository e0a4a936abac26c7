// Where the code runs: a worker, which can be stopped, inside a frame that has no origin, no storage
// and no network. Nothing but strings is taken from its answers.
import type { Output } from "./evaluate";
import type { Job } from "./worker";

declare const WORKER_SCRIPT: string;

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data, ports }) => {
  onmessage = null;
  new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" }))).postMessage(0, ports);
};
</script>`;

/** The code can reach what builds the answer, so the answer may be anything. */
function outputsIn(answer: unknown): Output[] {
  const strings = (items: unknown): string[] =>
    Array.isArray(items) ? items.slice(0, 2).filter((item) => typeof item === "string") : [];
  return (Array.isArray(answer) ? answer.slice(0, 1000) : []).map((output) => ({
    text: strings([output?.text])[0] ?? "",
    code: strings([output?.code])[0],
    bits: strings(output?.bits),
    isError: output?.isError === true,
  }));
}

export class Sandbox {
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();

  constructor() {
    const { frame, channel } = this;
    frame.sandbox.add("allow-scripts");
    frame.hidden = true;
    frame.srcdoc = FRAME;
    frame.addEventListener(
      "load",
      () => frame.contentWindow!.postMessage(WORKER_SCRIPT, "*", [channel.port2]),
      { once: true },
    );
    document.body.append(frame);
  }

  /** Gives nothing if there is no answer in time. The sandbox is then of no more use. */
  run(job: Job, seconds: number): Promise<Output[] | undefined> {
    const { port1 } = this.channel;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, 1000 * seconds);
      port1.onmessage = ({ data }): void => {
        clearTimeout(timer);
        resolve(outputsIn(data));
      };
      port1.postMessage(job);
    });
  }

  /** Removing the frame ends its worker, whatever that is doing. */
  close(): void {
    this.channel.port1.close();
    this.frame.remove();
  }
}
