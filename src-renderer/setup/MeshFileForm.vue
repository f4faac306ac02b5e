<script setup lang="ts">
import { NButton } from 'naive-ui';
import { baseName } from '../files/names.js';
import OtherFields from '../form/OtherFields.vue';
import { useCaseStore } from '../stores/case.js';
import PanelSection from '../ui/PanelSection.vue';
import { importMesh } from './import-mesh.js';

const store = useCaseStore();
</script>

<template>
  <PanelSection title="Mesh file">
    <NButton size="small" title="Choose another mesh" @click="importMesh">
      <span class="ellipsis">{{ baseName(String(store.get('geometry', 'file'))) }}</span>
    </NButton>
    <OtherFields :path="['geometry']" :except="['file']" />
  </PanelSection>
</template>
