import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { SetupError, START_COMMAND } from "../command.ts";
import { withVariable } from "../hints.ts";

export const HOST = "127.0.0.1";

export const urlOf = (port: number): string => `http://${HOST}:${port}`;

export interface Reservation {
  port: number;
  release(): Promise<void>;
}

/** Holds a port, answering nothing on it, until the server is ready to take it. 0 is any free port. */
export async function reservePort(port: number): Promise<Reservation> {
  const placeholder = createServer((socket) => socket.destroy()).unref();
  try {
    await once(placeholder.listen(port, HOST), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new SetupError(
      `Port ${port} ${cause}. Choose another, as in: ${withVariable("PORT", port === 8788 ? 8789 : 8788, START_COMMAND)}`,
    );
  }
  return {
    port: (placeholder.address() as AddressInfo).port,
    release: () => new Promise((resolve) => placeholder.close(() => resolve())),
  };
}
