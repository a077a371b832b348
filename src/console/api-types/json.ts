/** Plain JSON. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A plain JSON object. In it a secret reads `[filtered]`, and ciphertext `[encrypted]`. */
export interface JsonObject {
  [key: string]: Json;
}
