<script setup lang="ts">
import { NButton } from 'naive-ui';
import { polarsOf } from '../../solver/post/polar.js';
import { xfoilPolar } from '../../solver/study/polar-files.js';
import { studyCsv } from '../../solver/study/tables.js';
import { fileNameFor } from '../files/names.js';
import { download } from '../host/download.js';
import type { StudyEntry } from '../stores/studies.js';

defineProps<{ entry: StudyEntry }>();
</script>

<template>
  <NButton size="small" @click="download(`${fileNameFor(entry.label)}.csv`, studyCsv(entry.study))">
    Save table
  </NButton>
  <NButton
    v-if="polarsOf(entry.study).length === 1"
    size="small"
    @click="
      download(
        `${fileNameFor(entry.label)}.pol`,
        xfoilPolar({ ...entry.study, name: entry.label }, entry.flowCase),
      )
    "
  >
    XFOIL polar
  </NButton>
</template>
