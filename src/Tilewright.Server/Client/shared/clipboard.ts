/** Copies a field's text, and says whether it could. The text is left selected, to copy by hand if not. */
export async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    // A page over plain HTTP, as on a home network, has no other way to the clipboard.
    return document.execCommand("copy");
  }
}
