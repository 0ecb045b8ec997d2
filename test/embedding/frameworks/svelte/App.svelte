<script lang="ts">
  import 'bobbin-elements/sheet-exporter';
  import 'bobbin-elements/sheet-viewer';
  import 'bobbin-elements/svelte';

  let price = $state('');
  let saved = $state('');
</script>

<sheet-viewer src="/made/prices.xls" onbobbin-load={({ detail }) => (price = detail.workbook.sheets[0].text(1, 1))}></sheet-viewer>
<sheet-exporter
  data={[[price]]}
  filename="price.csv"
  disabled={price === ''}
  onbobbin-download={async (event) => {
    event.preventDefault();
    saved = await event.detail.blob.text();
  }}
></sheet-exporter>
<output>{saved}</output>
