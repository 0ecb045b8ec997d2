/** One of the page's own files, named as it is on the server. */
export async function fetchFile(url) {
  const name = url.split('/').pop();
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`${name} could not be loaded. Check the connection, and try again.`);
  const blob = await response.blob();
  return new File([blob], name, { type: blob.type });
}
