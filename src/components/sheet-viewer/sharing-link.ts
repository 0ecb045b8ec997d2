/** A link to a Google Sheets document leads to a web page. This gives the address of its xlsx file, and any other address as it is. */
export function fileAddress(src: string): string {
  const [, folder, isPublished] =
    /^(https:\/\/docs\.google\.com\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?[\w-]+)(?:\/(?:edit|view|preview|htmlview|pubhtml)\b|\/?(?:[?#]|$))/.exec(
      src,
    ) ?? [];
  return folder ? `${folder}/${isPublished ? 'pub?output=xlsx' : 'export?format=xlsx'}` : src;
}
