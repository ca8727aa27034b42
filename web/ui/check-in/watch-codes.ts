// Reading QR codes from the camera, with the browser's own detector.

const LOOK_EVERY_MS = 250;
/** A code must be out of sight this long before it counts again. */
const FORGET_MS = 3000;

declare const BarcodeDetector: new (options: {
  formats: string[];
}) => { detect(source: HTMLVideoElement): Promise<{ rawValue: string }[]> };

export const canDetectCodes = "BarcodeDetector" in globalThis && "mediaDevices" in navigator;

/** Runs until `signal` aborts. It rejects where the camera is missing or refused. */
export async function watchCodes(
  video: HTMLVideoElement,
  facingMode: "user" | "environment",
  onCode: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const detector = new BarcodeDetector({ formats: ["qr_code"] });
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode } });
  try {
    video.srcObject = stream;
    if (!signal.aborted) await video.play();
    let last = { text: "", seenAtMs: 0 };
    while (!signal.aborted) {
      const text = (await detector.detect(video))[0]?.rawValue;
      if (text && !signal.aborted) {
        if (text !== last.text || Date.now() - last.seenAtMs > FORGET_MS) onCode(text);
        last = { text, seenAtMs: Date.now() };
      }
      await new Promise((resume) => setTimeout(resume, LOOK_EVERY_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
