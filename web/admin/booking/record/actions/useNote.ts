import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { type Submission, useSubmit } from "../../../../ui/useSubmit.ts";
import { recordText } from "../strings.ts";

interface Note {
  text: string;
  setText: (text: string) => void;
  submission: Submission;
}

/** A note for staff as it is written. */
export function useNote(reference: string, onAdded: () => void): Note {
  const [text, setText] = useState("");
  const submission = useSubmit(async () => {
    if (!text.trim()) return [{ field: "text", message: recordText.notes.empty }];
    const result = await api("POST /api/admin/bookings/:reference/notes", { params: { reference }, body: { text } });
    if (result.ok) {
      setText("");
      onAdded();
    }
    return result;
  });
  return { text, setText, submission };
}
