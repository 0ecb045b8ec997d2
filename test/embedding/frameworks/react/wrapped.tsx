// The components of `bobbin-elements/react/…`, for React 18 and 19.
import { SheetExporter } from 'bobbin-elements/react/sheet-exporter';
import { SheetViewer } from 'bobbin-elements/react/sheet-viewer';
import { useState } from 'react';

export function Wrapped() {
  const [price, setPrice] = useState('');
  const [saved, setSaved] = useState('');
  return (
    <>
      <SheetViewer
        src="/made/prices.xls"
        onBobbinLoad={({ detail }) => setPrice(detail.workbook.sheets[0].text(1, 1))}
      />
      <SheetExporter
        data={[[price]]}
        filename="price.csv"
        disabled={price === ''}
        onBobbinDownload={(event) => {
          event.preventDefault();
          event.detail.blob.text().then(setSaved);
        }}
      />
      <output>{saved}</output>
    </>
  );
}

// @ts-expect-error: `src` is a string.
export const wrongProperty = <SheetViewer src={1} />;
// @ts-expect-error: a load has no `url`.
export const wrongEvent = <SheetViewer onBobbinLoad={({ detail }) => detail.url} />;
