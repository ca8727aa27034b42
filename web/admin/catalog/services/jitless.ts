// zod tries `new Function` when it makes its first object schema, and the Content-Security-Policy reports that.
// Import this before any schema.
import { z } from "zod";

z.config({ jitless: true });
