/** Whether `value` is the first argument of a template tag. */
export function isTemplate(value: unknown): value is TemplateStringsArray {
  try {
    return Array.isArray(value) && Array.isArray((value as { raw?: unknown }).raw);
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** A template's texts and values in reading order. */
export function interleave(strings: TemplateStringsArray, values: readonly unknown[]): unknown[] {
  const parts: unknown[] = [];
  for (let index = 0; index < strings.length; index++) {
    if (index > 0) parts.push(values[index - 1]);
    // A text with a malformed escape, such as `C:\users`, has only its raw form.
    parts.push(strings[index] ?? strings.raw[index]);
  }
  return parts;
}
