<script setup lang="ts">
import { computed } from 'vue';
import type { Study } from '../../solver/api/results.js';
import { polarTable } from '../../solver/api/views.js';

const props = defineProps<{ study: Study }>();
const table = computed(() => polarTable(props.study));
</script>

<template>
  <div v-if="table.rows.length > 0" class="facts">
    <table aria-label="Summary of the polar">
      <thead>
        <tr>
          <th v-for="heading in table.header" :key="heading" class="hint">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, k) in table.rows" :key="k">
          <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.facts {
  flex: none;
  max-height: 110px;
  padding: 4px 10px;
  overflow: auto;
  background: var(--surface);
}
table {
  width: 100%;
  font-size: 12.5px;
  font-variant-numeric: tabular-nums;
  text-align: left;
  white-space: nowrap;
}
th {
  font-weight: 400;
}
</style>
