// Base64, by the quickest means that the runtime has: a picture can take many megabytes.
import { binaryOf } from "./binary_text.ts";

const { Buffer } = globalThis as Partial<typeof globalThis>;

export function bytesOfBase64(base64: string): Uint8Array {
  if (Buffer) {
    const { buffer, byteOffset, length } = Buffer.from(base64, "base64");
    return new Uint8Array(buffer, byteOffset, length);
  }
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function base64Of(bytes: Uint8Array): string {
  if (!Buffer) return btoa(binaryOf(bytes));
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}
