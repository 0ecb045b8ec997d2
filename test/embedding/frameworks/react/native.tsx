// The tags themselves, in React 19.
import 'bobbin-elements/jsx';
import 'bobbin-elements/sheet-exporter';
import 'bobbin-elements/sheet-viewer';
import { useState } from 'react';

export function Native() {
  const [price, setPrice] = useState('');
  const [saved, setSaved] = useState('');
  return (
    <>
      <sheet-viewer
        src="/made/prices.xls"
        onbobbin-load={({ detail }) => setPrice(detail.workbook.sheets[0].text(1, 1))}
      />
      <sheet-exporter
        data={[[price]]}
        filename="price.csv"
        disabled={price === ''}
        onbobbin-download={(event) => {
          event.preventDefault();
          event.detail.blob.text().then(setSaved);
        }}
      />
      <output>{saved}</output>
    </>
  );
}

// @ts-expect-error: `src` is a string.
export const wrongProperty = <sheet-viewer src={1} />;
