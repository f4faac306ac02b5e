<script setup lang="ts">
import OtherFields from '../form/OtherFields.vue';
import PanelSection from '../ui/PanelSection.vue';
</script>

<template>
  <PanelSection title="Size"><OtherFields :path="['geometry']" /></PanelSection>
</template>
