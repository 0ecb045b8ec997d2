<script setup lang="ts">
import 'bobbin-elements/sheet-exporter';
import 'bobbin-elements/sheet-viewer';
import 'bobbin-elements/vue';
import { ref } from 'vue';

const price = ref('');
const saved = ref('');
</script>

<template>
  <sheet-viewer src="/made/prices.xls" @bobbin-load="price = $event.detail.workbook.sheets[0].text(1, 1)" />
  <sheet-exporter
    :data="[[price]]"
    filename="price.csv"
    :disabled="price === ''"
    @bobbin-download.prevent="$event.detail.blob.text().then((text) => (saved = text))"
  />
  <output>{{ saved }}</output>
  <!-- @vue-expect-error `src` is a string. -->
  <sheet-viewer v-if="false" :src="1" />
</template>
