/** Has the browser save text as a file. */
export function download(text: string, name: string, type = 'application/json'): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  // Never in the document, so that the page's router does not see the click.
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
