// Runs in the sandbox. It is sent a port, and answers each job on it.
import { compile } from "./evaluate";

export interface Job {
  code: string;
  /** The scripts of the entries that the code needs. Each sets a variable `entry`. */
  scripts: string[];
}

// The code has no use for it, and could only flood the frame.
Object.defineProperty(self, "postMessage", { value: undefined });

self.onmessage = ({ ports: [port] }: MessageEvent): void => {
  const answer = port.postMessage.bind(port);
  port.onmessage = ({ data: { code, scripts } }: MessageEvent<Job>): void => {
    const entries = scripts.map((script) => new Function(`${script}; return entry`)());
    answer(compile(code)(Object.assign({}, ...entries)));
  };
};
