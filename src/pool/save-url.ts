/** Has the browser save what `url` holds. The link stays out of the document, where a router could catch its click. */
export function saveUrl(url: string, filename: string): void {
  Object.assign(document.createElement('a'), { href: url, download: filename }).click();
}
