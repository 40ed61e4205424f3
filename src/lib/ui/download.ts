/** Hands a file to the browser to save. Its name may hold a record's, and so anything at all. */
export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.download = name.replace(/[\p{Cc}\p{Cf}/\\:*?"<>|]/gu, '_');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
