<script setup lang="ts">
import WallEditor from './WallEditor.vue';
</script>

<template>
  <WallEditor side="lower" />
  <WallEditor side="upper" />
</template>
